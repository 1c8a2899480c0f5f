package org.glueball.internal.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.glueball.description.NamedGroups;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LengthsTest {
  private static Lengths square(String group, double x) {
    return Lengths.of(
        new GaugeTheory(NamedGroups.find(group).orElseThrow(), new SquareLattice()), x);
  }

  @Test
  void theFreeGapIsFourCasimirs() {
    assertThat(square("su3", 1).freeGap()).isCloseTo(16.0 / 3, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"su2", "su3", "su4"})
  void theHarmonicSpeedOfLightIsTheRootOfTwoX(String group) {
    assertThat(square(group, 8).harmonicSpeed()).isCloseTo(4, withinPercentage(0.1));
  }

  @Test
  void inTwoDimensionsTheGlueballGrowsLikeTheRootOfX() {
    assertThat(square("su2", 16).sizeFor(3))
        .isCloseTo(2 * square("su2", 4).sizeFor(3), within(1e-9));
  }
}
