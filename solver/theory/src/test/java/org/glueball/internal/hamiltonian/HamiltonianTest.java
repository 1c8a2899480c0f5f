package org.glueball.internal.hamiltonian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.glueball.theory.Groups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HamiltonianTest {
  @Test
  void aPlaquetteCostsFourCasimirsWithTheWeightsOfItsLinks() {
    Hamiltonian plain = Groups.theory("su3 square").hamiltonian();
    assertThat(plain.electricEnergy(plain.plaquettes().get(0).steps()))
        .isCloseTo(16 / 3.0, within(1e-12));
    Hamiltonian weighted = Groups.theory("su2 square", Map.of("links.y", 2.0)).hamiltonian();
    assertThat(weighted.electricEnergy(weighted.plaquettes().get(0).steps()))
        .isCloseTo(6 * 0.75, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "su2 square, 1, 2, 2",
    "su2 square, 2, 2, 1",
    "su2 cubic, 1, 2, 6",
    "su2 cubic, 3, 3, 3"
  })
  void aRectangleLiesEitherWayInEveryPlane(String names, int width, int height, int count) {
    assertThat(Groups.theory(names).hamiltonian().rectangles(width, height))
        .hasSize(count)
        .allMatch(loop -> loop.steps().length == 2 * (width + height));
  }

  @Test
  void onlyTheWeightOfALinkChangesWhatATableDependsOn() {
    List<Object> plain = Groups.theory("su2 square").hamiltonian().electricFacts();
    assertThat(Groups.theory("su2 square", Map.of("rectangle", 0.1)).hamiltonian().electricFacts())
        .isEqualTo(plain);
    assertThat(
            Groups.theory("su2 square", Map.of("links.x", 2.0, "links.y", 2.0))
                .hamiltonian()
                .electricFacts())
        .isNotEqualTo(plain);
  }

  /**
   * Each of the three generators has the frequencies sqrt(2x (4 sin^2 kx/2 + 4 sin^2 ky/2)), whose
   * mean over the zone is 1.9162 sqrt(2x).
   */
  @Test
  void theHarmonicLimitOfTheSquareLatticeIsThatOfFreeGluons() {
    NormalModes modes = new NormalModes(Groups.theory("su2 square").hamiltonian());
    assertThat(modes.isStable()).isTrue();
    assertThat(modes.classicalEnergy()).isCloseTo(-4, within(1e-12));
    assertThat(modes.zeroPointEnergy()).isCloseTo(1.5 * Math.sqrt(2) * 1.9162, within(1e-3));
  }

  @Test
  void aFrustratingRectangleMakesTheClassicalVacuumUnstable() {
    assertThat(
            new NormalModes(Groups.theory("su2 square", Map.of("rectangle", -1.0)).hamiltonian())
                .isStable())
        .isFalse();
  }

  /** The true energies are those of long simulations. */
  @ParameterizedTest
  @CsvSource({"su2 square, 2, -3.404", "su2 square, 8, -21.621", "su3 square, 12, -39.368"})
  void theTrialStateLiesBetweenTheTrueVacuumAndTheEmptyLattice(
      String names, double x, double energy) {
    assertThat(new TrialState(Groups.theory(names).hamiltonian()).energy(x)).isBetween(energy, 0.0);
  }
}
