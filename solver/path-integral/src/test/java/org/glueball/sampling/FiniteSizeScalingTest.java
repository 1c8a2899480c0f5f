package org.glueball.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.glueball.gauge.su3.Su3;
import org.glueball.internal.statistics.Statistic;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.sampling.internal.theory.SampledTheory;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiniteSizeScalingTest {
  private static FiniteSizeScaling of(int dimension) {
    return FiniteSizeScaling.of(
        SampledTheory.of(
            new GaugeTheory(new Su3(), dimension == 2 ? new SquareLattice() : new CubicLattice())));
  }

  /** The powers are those of first-order transitions, and of the Ising model. */
  @ParameterizedTest
  @CsvSource({"2, 2", "2, 2.7", "3, 3", "3, 2.42"})
  void theErrorOfTheLimitReachesTheTransition(int dimension, double power) {
    List<Integer> sizes = of(dimension).sizes(Optional.empty(), 4);
    IntFunction<Statistic> at = k -> new Statistic(1 + Math.pow(sizes.get(k), -power), Map.of());
    Statistic limit =
        of(dimension).limit(at.apply(1), at.apply(2), (double) sizes.get(2) / sizes.get(1));
    assertThat(limit.value()).isCloseTo(1, within(limit.error()));
    assertThat(limit.error()).isLessThan((at.apply(1).value() - at.apply(2).value()) / 3);
  }

  @ParameterizedTest
  @CsvSource({"2, 10", "3, 6"})
  void theLeastSizeThatIsTakenGivesThreeDifferentLattices(int dimension, int least) {
    assertThat(of(dimension).sizes(Optional.of(least), 1))
        .hasSize(3)
        .doesNotHaveDuplicates()
        .startsWith(3)
        .endsWith(least);
    assertThatThrownBy(() -> of(dimension).sizes(Optional.of(least - 1), 1))
        .hasMessageContaining(least + " or more");
  }
}
