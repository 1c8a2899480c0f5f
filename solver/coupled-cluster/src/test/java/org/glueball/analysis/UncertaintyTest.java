package org.glueball.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.Mark;
import org.glueball.method.Value;
import org.glueball.strategies.NewtonKrylov;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UncertaintyTest {
  private static final Theory THEORY = new Theory(new Su2(), new SquareLattice());

  private static Spectrum spectrum(Truncation truncation, String sector, double... couplings) {
    return new SpectrumRequest(THEORY, truncation, new NewtonKrylov())
        .atX(couplings)
        .levels(LevelChoice.atRest(THEORY, sector))
        .compute();
  }

  private static Estimate gap(Spectrum spectrum, int point) {
    return spectrum.gap(spectrum.levels(point).get(0), point);
  }

  /** The values are the path integral's. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7})
  void ordersThatAgreeByChanceAreNotSettledAndStillCoverTheTruth(int order) {
    Spectrum spectrum = spectrum(Truncation.additive(order), "0++", 2);
    Map.of(
            Quantity.ENERGY,
            -3.403,
            Quantity.PLAQUETTE,
            0.636,
            Quantity.gap(THEORY.sector("0++"), 0),
            3.37)
        .forEach(
            (quantity, truth) -> {
              Value estimate = spectrum.estimate(quantity, 0).orElseThrow();
              assertThat(estimate.is(Mark.SETTLED)).isFalse();
              assertThat(estimate.value()).isCloseTo(truth, within(2 * estimate.error()));
            });
  }

  @Test
  void atStrongCouplingItIsSmallAndCoversAHigherOrder() {
    Estimate gap = gap(spectrum(Truncation.additive(7), "0++", 0.5), 0);
    assertThat(gap.uncertainty()).isPositive().isLessThan(0.01);
    assertThat(gap.settled()).isTrue();
    assertThat(gap.value())
        .isCloseTo(
            gap(spectrum(Truncation.balanced(12), "0++", 0.5), 0).value(),
            within(gap.uncertainty()));
  }

  @Test
  void anOrderThatAddsNoEquationIsNoMoreCertain() {
    assertThat(gap(spectrum(Truncation.balanced(9), "0++", 0.5), 0))
        .isEqualTo(gap(spectrum(Truncation.balanced(8), "0++", 0.5), 0));
  }

  @Test
  void aLevelThatNoOrderHasMovedIsExactOnlyWithoutCoupling() {
    Spectrum spectrum = spectrum(Truncation.additive(2), "0++", 0, 0.5);
    assertThat(gap(spectrum, 0).uncertainty()).isZero();
    assertThat(gap(spectrum, 0).settled()).isTrue();
    assertThat(gap(spectrum, 1).uncertainty()).isGreaterThan(0.106);
    assertThat(gap(spectrum, 1).settled()).isFalse();
  }
}
