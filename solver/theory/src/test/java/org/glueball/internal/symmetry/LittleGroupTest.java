package org.glueball.internal.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.glueball.engine.Sector;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.Groups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LittleGroupTest {
  private static LittleGroup group(String names, String momentum) {
    return Groups.theory(names)
        .hamiltonian()
        .littleGroup(Stream.of(momentum.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "su2 square, 0 0, 1, 8",
    "su2 square, 0.5 0, 2, 8",
    "su2 square, 0.2 0, 4, 8",
    "su2 square, 0.2 0.1, 8, 8",
    "su2 cubic, 0 0 0, 1, 48",
    "su2 cubic, 0.5 0.5 0, 3, 48",
    "su2 cubic, 0.1 0.1 0.1, 8, 48",
    "su3 cubic, 0.2 0 0, 6, 96"
  })
  void theStarTimesTheSquaredDimensionsIsTheOrderOfTheGroup(
      String names, String momentum, int arms, int order) {
    LittleGroup little = group(names, momentum);
    assertThat(little.star()).hasSize(arms);
    assertThat(
            arms
                * little.sectors().values().stream()
                    .mapToDouble(sector -> Math.pow(sector.irrep().dimension(), 2))
                    .sum())
        .isEqualTo(order);
  }

  @ParameterizedTest
  @CsvSource({
    "su2 square, 0 0",
    "su2 cubic, 0 0 0",
    "su2 cubic, 0.3 0.3 0.3",
    "su2 cubic, 0.5 0 0"
  })
  void theCharactersAreOrthonormal(String names, String momentum) {
    List<PointIrrep> irreps =
        group(names, momentum).sectors().values().stream()
            .map(InducedRepresentation::irrep)
            .toList();
    for (PointIrrep one : irreps) {
      for (PointIrrep other : irreps) {
        double sum =
            one.matrices().keySet().stream()
                .mapToDouble(g -> one.character(g) * other.character(g))
                .sum();
        assertThat(sum / one.matrices().size()).isCloseTo(one == other ? 1 : 0, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void aSpinFallsIntoSectorsThatHoldAllItsStates(int spin) {
    GaugeTheory theory = Groups.theory("su3 cubic");
    assertThat(
            theory.sectors(spin + "-+", theory.atRest()).stream()
                .mapToInt(Sector::degeneracy)
                .sum())
        .isEqualTo(2 * spin + 1);
  }

  @Test
  void sectorsDifferInTheSignatureThatKeysHold() {
    assertThat(
            group("su3 cubic", "0 0 0").sectors().values().stream()
                .map(InducedRepresentation::signature))
        .hasSize(20)
        .doesNotHaveDuplicates();
  }
}
