package org.glueball.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScalingWindowTest {
  private static final double[] X = {0.25, 0.5, 0.75, 1, 1.5, 2, 3};

  private static Optional<ScalingWindow.Range> window(double[] last, double[] before) {
    return ScalingWindow.widest(
        X,
        IntStream.range(0, X.length)
            .mapToObj(k -> new double[] {last[k], before[k]})
            .toArray(double[][]::new));
  }

  @Test
  void theSpreadCoversBothOrders() {
    assertThat(window(new double[] {1, 1, 1, 2, 2, 2, 1}, new double[] {1, 1, 1, 2, 2.1, 2, 2}))
        .hasValueSatisfying(
            range ->
                assertThat(new double[] {range.from(), range.to(), range.value(), range.spread()})
                    .containsExactly(new double[] {1, 2, 2.05, 0.05}, within(1e-12)));
  }

  @Test
  void flatnessAtStrongCouplingIsNoWindow() {
    double[] gaps = {3, 3, 3, 3, 2.5, 2, 1};
    assertThat(window(gaps, gaps)).isEmpty();
  }

  @Test
  void twoFlatCurvesThatDisagreeAreNoWindow() {
    assertThat(window(new double[] {2, 2, 2, 2, 2, 2, 2}, new double[] {3, 3, 3, 3, 3, 3, 3}))
        .isEmpty();
  }

  @Test
  void aMissingValueSplitsAWindow() {
    assertThat(
            window(new double[] {2, 2, 2, 2, 2, 2, 2}, new double[] {2, 2, 2, 2, Double.NaN, 2, 2}))
        .isEmpty();
  }
}
