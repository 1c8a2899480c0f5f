package org.glueball.description;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.SpectrumRequest;
import org.glueball.api.LatticeSymmetry;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.Momentum;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.engine.Vacuum;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.strategies.NewtonKrylov;
import org.glueball.theory.Numerals;
import org.glueball.theory.StringAxis;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A lattice in another basis, about another origin, in another unit and with its sites in another
 * order is the same lattice.
 */
class RewrittenLatticeTest {
  private static final String THREE_LEGS =
      "basis: [[1, 0]]\n"
          + "sites: {a: [0, 0], b: [0, 1], c: [0, 2]}\n"
          + "plaquettes: [a a+x b+x b, b b+x c+x c]";
  private static final String HONEYCOMB =
      "basis: [[1, 0], [1/2, sqrt(3)/2]]\n"
          + "sites: {a: [1/3, 1/3], b: [2/3, 2/3]}\n"
          + "plaquettes: [a b-x a-x b-x-y a-y b-y]\n"
          + "momenta: {M: [1/2, 0], K: [2/3, 1/3]}";

  static Stream<LatticeSymmetry> lattices() {
    return Stream.of(
        new SquareLattice(),
        new CubicLattice(),
        example("ladder"),
        example("kagome"),
        example("diamond"),
        parse(THREE_LEGS),
        parse(HONEYCOMB));
  }

  @Tag("slow")
  @ParameterizedTest(name = "{index}")
  @MethodSource("lattices")
  void everySectorKeepsItsNameAndItsLevels(LatticeSymmetry lattice) {
    int periodic = lattice.periodicDirections();
    List<double[]> momenta =
        Stream.concat(
                Stream.of(new double[periodic]),
                new TreeMap<>(lattice.namedMomenta())
                    .values().stream().map(point -> point.stream().mapToDouble(p -> p).toArray()))
            .toList();
    Vacuum original = vacuum(new Theory(new Su2(), lattice));
    for (int seed = 0; seed < 3; seed++) {
      Rewriting rewriting = new Rewriting(lattice, seed, false);
      Theory theory = new Theory(new Su2(), parse(rewriting.text()));
      Vacuum rewritten = vacuum(theory);
      assertThat(theory.pointOperations())
          .as(rewriting.text())
          .isEqualTo(original.model().theory().pointOperations());
      assertThat(rewritten.energyPerPlaquette())
          .isCloseTo(original.energyPerPlaquette(), within(1e-11));
      for (double[] momentum : momenta) {
        assertThat(levels(rewritten, rewriting.momentum(momentum)))
            .as("%s at %s", rewriting.text(), Arrays.toString(momentum))
            .isEqualTo(levels(original, momentum));
      }
    }
  }

  @Tag("slow")
  @ParameterizedTest(name = "{index}")
  @MethodSource("lattices")
  void chargesAlongTheSameVectorKeepTheirPotential(LatticeSymmetry lattice) {
    Theory original = new Theory(new Su2(), lattice);
    for (int seed = 0; seed < 2; seed++) {
      Theory theory = new Theory(new Su2(), parse(new Rewriting(lattice, seed, true).text()));
      assertThat(potential(theory)).isCloseTo(potential(original), within(1e-10));
      assertThat(StringAxis.of(theory).length())
          .isCloseTo(StringAxis.of(original).length(), within(1e-9));
    }
  }

  @Test
  void theChargesCanBeMovedToAnotherKindOfSite() {
    Theory theory = new Theory(new Su2(), parse(THREE_LEGS));
    assertThat(StringAxis.of(theory).kindsOfSite()).containsExactly("a", "b");
    assertThat(potential(theory.withChargesAt(2))).isCloseTo(potential(theory), within(1e-12));
    assertThat(potential(theory.withChargesAt(1))).isLessThan(potential(theory) - 1e-4);
  }

  @Test
  void aDoubledCellHasTheTensionOfThePrimitiveOne() {
    String doubled =
        "basis: [[2, 0], [0, 1]]\n"
            + "sites: {a: [0, 0], b: [1/2, 0]}\n"
            + "couplingRelation: 2\n"
            + "plaquettes: {left: [a b b+y a+y], right: [b a+x a+x+y b+y]}";
    Theory theory = new Theory(new Su2(), parse(doubled));
    assertThat(theory.primitiveCells()).isEqualTo(2);
    assertThat(
            new Theory(new Su2(), parse(doubled), Map.of("plaquettes.left", 2.0)).primitiveCells())
        .isOne();
    assertThat(rootTension(theory))
        .isCloseTo(rootTension(new Theory(new Su2(), new SquareLattice())), withinPercentage(0.1));
  }

  private static double rootTension(Theory theory) {
    return new SpectrumRequest(theory, Truncation.additive(4), new NewtonKrylov())
        .atX(0.3)
        .potential(List.of(1, 2))
        .compute()
        .estimate(Quantity.rootTension(1), 0)
        .orElseThrow()
        .value();
  }

  private static double potential(Theory theory) {
    return theory
        .charges(1, Truncation.additive(3), BuildOptions.defaults())
        .potential(vacuum(theory))
        .orElseThrow();
  }

  private static Vacuum vacuum(Theory theory) {
    return theory.truncate(Truncation.additive(3)).vacuum(0.1, new NewtonKrylov());
  }

  private static Map<String, List<String>> levels(Vacuum vacuum, double[] momentum) {
    return vacuum.model().theory().sectors(Momentum.of(momentum)).stream()
        .collect(
            Collectors.toMap(
                Sector::name,
                sector ->
                    vacuum.levels(sector, 3).stream()
                        .map(level -> Numerals.digits(level.gap(), 7))
                        .toList()));
  }

  private static LatticeSymmetry example(String name) {
    return (LatticeSymmetry)
        Description.read(Path.of("../../examples/plugins/descriptions", name + ".yaml")).plugin();
  }

  private static LatticeSymmetry parse(String text) {
    return (LatticeSymmetry) Description.parse("file.yaml", text, "file").plugin();
  }
}
