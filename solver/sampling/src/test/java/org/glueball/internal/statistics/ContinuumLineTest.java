package org.glueball.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ContinuumLineTest {
  private static ContinuumLine through(
      DoubleUnaryOperator value, double error, DoubleUnaryOperator bias, double reach) {
    return ContinuumLine.through(
        DoubleStream.of(1, 2, 3)
            .mapToObj(
                a ->
                    new ContinuumLine.Point(
                        a, value.applyAsDouble(a), error, bias.applyAsDouble(a)))
            .toList(),
        reach);
  }

  @Test
  void aLineHasItsEndAndTheErrorOfLeastSquares() {
    ContinuumLine found = through(a -> 2 + a, 0.1, a -> 0, Double.POSITIVE_INFINITY);
    assertThat(found.line().intercept()).isCloseTo(2, within(1e-12));
    assertThat(found.error()).isCloseTo(0.1 * Math.sqrt(7 / 3.0), within(1e-9));
  }

  @Test
  void aCurveIsNoticedAndItsShiftIsInTheError() {
    ContinuumLine found = through(a -> 2 + a - a * a, 0.001, a -> 0, Double.POSITIVE_INFINITY);
    assertThat(found.line().probability()).isLessThan(1e-6);
    assertThat(found.error())
        .isCloseTo(Math.abs(found.line().intercept() - 2), withinPercentage(1));
  }

  @Test
  void aCurveThatTheNoiseHidesIsInTheErrorToo() {
    ContinuumLine found = through(a -> 2 + a - 0.05 * a * a, 0.03, a -> 0, 20);
    double shift = found.line().intercept() - 2;
    assertThat(found.line().probability()).isGreaterThan(0.1);
    assertThat(shift).isGreaterThan(3 * found.line().errorAt(0)).isLessThan(1.2 * found.error());
  }

  @Test
  void aBiasCountsUnlessItVanishesWithTheSpacing() {
    assertThat(through(a -> 2, 1e-6, a -> 0.1, 1e9).error()).isCloseTo(0.1, within(1e-6));
    assertThat(through(a -> 2, 1e-6, a -> 0.1 * a, 1e9).error()).isLessThan(1e-5);
  }
}
