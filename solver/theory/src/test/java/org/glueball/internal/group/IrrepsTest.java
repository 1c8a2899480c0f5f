package org.glueball.internal.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.glueball.theory.Groups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The identities of representation theory, for each kind of group. */
class IrrepsTest {
  static Stream<String> groups() {
    return Stream.of("su2", "su3", "A2", "A100", "A1q", "B10", "C10", "G10", "D1000");
  }

  private static List<Irrep> small(String group) {
    return new Irreps(Groups.of(group)).upTo(2);
  }

  private static double sum(Irrep.Fusion product, ToDoubleFunction<Irrep> quantity) {
    return Arrays.stream(product.irreps())
        .mapToDouble(part -> product.copiesOf(part) * quantity.applyAsDouble(part))
        .sum();
  }

  @ParameterizedTest
  @MethodSource("groups")
  void aProductKeepsItsDimensionAndItsTraceOfTheCasimir(String group) {
    Irreps irreps = new Irreps(Groups.of(group));
    Irrep strand = irreps.defining();
    for (Irrep irrep : irreps.upTo(2)) {
      int dimension = irrep.dimension() * strand.dimension();
      assertThat(sum(irrep.times(strand), Irrep::dimension)).isEqualTo(dimension);
      // A charge adds a cross term, which cancels between a strand and its conjugate.
      ToDoubleFunction<Irrep> trace = part -> part.dimension() * part.casimirValue();
      assertThat(sum(irrep.times(strand), trace) + sum(irrep.times(strand.conjugate()), trace))
          .isCloseTo(2 * dimension * (irrep.casimirValue() + strand.casimirValue()), within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("groups")
  void onlyTheConjugateMakesASingletAndItDoesSoOnce(String group) {
    List<Irrep> irreps = small(group);
    for (Irrep one : irreps) {
      assertThat(one.conjugate().conjugate()).isEqualTo(one);
      assertThat(one.conjugate().casimir()).isEqualTo(one.casimir());
      for (Irrep other : irreps) {
        assertThat(one.times(other).copiesOf(irreps.get(0)))
            .isEqualTo(other.equals(one.conjugate()) ? 1 : 0);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("groups")
  void multiplicitiesObeyFrobeniusReciprocity(String group) {
    List<Irrep> irreps = small(group);
    for (Irrep a : irreps) {
      for (Irrep b : irreps) {
        for (Irrep c : irreps) {
          assertThat(a.times(b).copiesOf(c)).isEqualTo(c.times(b.conjugate()).copiesOf(a));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"su2, 3", "su3, 8", "A100, 15", "A1q, 4", "B10, 10", "G10, 14", "D1000, 28"})
  void theAdjointHasTheDimensionOfTheGroup(String group, int dimension) {
    assertThat(new Irreps(Groups.of(group)).groupDimension()).isEqualTo(dimension);
  }

  @Test
  void aTraceAlgebraAndCartanDataGiveTheSameIrreps() {
    List<Irrep> byTraces = new Irreps(Groups.of("su3")).upTo(4);
    List<Irrep> byRoots = new Irreps(Groups.of("A10")).upTo(4);
    Function<Irrep, List<Object>> facts =
        irrep -> List.of(irrep.highestWeight(), irrep.dimension(), irrep.casimir());
    assertThat(byRoots.stream().map(facts))
        .containsExactlyInAnyOrderElementsOf(byTraces.stream().map(facts).toList());
  }

  /** Stored tables hold these numbers, and several methods may share one theory. */
  @Test
  void theNumberOfAnIrrepDoesNotDependOnWhoAskedFirst() {
    Irreps hasty = new Irreps(Groups.of("su3"));
    hasty.adjoint().times(hasty.adjoint());
    assertThat(hasty.upTo(5).stream().map(Irrep::highestWeight))
        .containsExactlyElementsOf(
            new Irreps(Groups.of("su3")).upTo(5).stream().map(Irrep::highestWeight).toList());
  }

  /** Spins 1/2 give the Catalan numbers, and triplets the standard tableaux of three rows. */
  @ParameterizedTest
  @CsvSource({
    "su2, 2, 1",
    "su2, 4, 2",
    "su2, 6, 5",
    "su2, 8, 14",
    "su2, 5, 0",
    "su3, 3, 1",
    "su3, 6, 5",
    "su3, 9, 42",
    "su3, 4, 0",
    "G10, 3, 1",
    "G10, 4, 4"
  })
  void aSiteHasTheKnownNumberOfInvariants(String group, int legs, int invariants) {
    Irreps irreps = new Irreps(Groups.of(group));
    SiteType site = irreps.emptySite();
    for (int leg = 0; leg < legs; leg++) {
      site = site.with(irreps.defining());
    }
    assertThat(site.invariants()).isEqualTo(invariants);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6, 9})
  void theIrrepsOfAFiniteGroupFillItsOrderAndAllButOneCostEnergy(int corners) {
    Irreps irreps = new Irreps(Groups.dihedral(corners));
    Set<Irrep> found = new LinkedHashSet<>(List.of(irreps.trivial()));
    for (int strands = 0; strands < corners; strands++) {
      List.copyOf(found)
          .forEach(irrep -> found.addAll(List.of(irrep.times(irreps.defining()).irreps())));
    }
    assertThat(found.stream().mapToInt(irrep -> irrep.dimension() * irrep.dimension()).sum())
        .isEqualTo(2 * corners);
    assertThat(found).allMatch(irrep -> irrep.isTrivial() == irrep.casimirValue() < 1e-9);
  }
}
