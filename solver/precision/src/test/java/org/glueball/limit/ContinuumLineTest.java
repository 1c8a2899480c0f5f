package org.glueball.limit;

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
                    new ContinuumLine.Entry(
                        a, value.applyAsDouble(a), error, bias.applyAsDouble(a)))
            .toList(),
        reach);
  }

  @Test
  void aLineHasItsEndAndTheErrorOfLeastSquares() {
    ContinuumLine found = through(a -> 2 + a, 0.1, a -> 0, Double.POSITIVE_INFINITY);
    assertThat(found.limit().value()).isCloseTo(2, within(1e-12));
    assertThat(found.limit().error()).isCloseTo(0.1 * Math.sqrt(7 / 3.0), within(1e-9));
  }

  @Test
  void aCurveIsNoticedAndItsShiftIsInTheError() {
    ContinuumLine found = through(a -> 2 + a - a * a, 0.001, a -> 0, Double.POSITIVE_INFINITY);
    assertThat(found.probability()).isLessThan(1e-6);
    assertThat(found.limit().error())
        .isCloseTo(Math.abs(found.limit().value() - 2), withinPercentage(1));
  }

  @Test
  void aCurveThatTheNoiseHidesIsInTheErrorToo() {
    ContinuumLine found = through(a -> 2 + a - 0.05 * a * a, 0.03, a -> 0, 20);
    double shift = found.limit().value() - 2;
    assertThat(found.probability()).isGreaterThan(0.1);
    assertThat(shift)
        .isGreaterThan(3 * 0.03 * Math.sqrt(7 / 3.0))
        .isLessThan(1.2 * found.limit().error());
  }

  @Test
  void aBiasCountsUnlessItVanishesWithTheSpacing() {
    assertThat(through(a -> 2, 1e-6, a -> 0.1, 1e9).limit().error()).isCloseTo(0.1, within(1e-6));
    assertThat(through(a -> 2, 1e-6, a -> 0.1 * a, 1e9).limit().error()).isLessThan(1e-5);
  }
}
