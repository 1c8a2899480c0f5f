package org.glueball.internal.action;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.glueball.gauge.su2.Su2;
import org.glueball.gauge.su3.Su3;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.group.Irreps;
import org.glueball.sampling.Systems;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeCouplingTest {
  private static final MatrixGroup SU2 = new MatrixGroup(new Irreps(new Su2()));

  @ParameterizedTest
  @ValueSource(doubles = {0.002, 0.05, 0.5, 3})
  void oneFreePlaquetteDecaysWithItsCasimir(double tau) {
    double b = TimeCoupling.of(SU2, 0.75, tau).b();
    DoubleUnaryOperator moment =
        power ->
            IntStream.range(0, 20_000)
                .mapToDouble(k -> Math.PI * (k + 0.5) / 20_000)
                .map(
                    angle ->
                        Math.pow(Math.cos(angle), power)
                            * Math.pow(Math.sin(angle), 2)
                            * Math.exp(2 * b * (Math.cos(angle) - 1)))
                .sum();
    assertThat(moment.applyAsDouble(1) / moment.applyAsDouble(0))
        .isCloseTo(Math.exp(-0.75 * tau), within(1e-8));
  }

  @Test
  void theSlopeIsTheDerivative() {
    MatrixGroup su3 = new MatrixGroup(new Irreps(new Su3()));
    assertThat(TimeCoupling.of(su3, 4 / 3.0, 0.05).slope())
        .isCloseTo(
            (TimeCoupling.of(su3, 4 / 3.0, 0.05001).b()
                    - TimeCoupling.of(su3, 4 / 3.0, 0.04999).b())
                / 2e-5,
            withinPercentage(1e-3));
  }

  /** At a short step each generator holds half a unit of the action. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"su4", "su8", "sp6", "so7", "so8"})
  void aGroupOfHighRankHasTheLimitsOfShortAndLongSteps(String name) {
    Irreps irreps = new Irreps(Systems.group(name));
    MatrixGroup group = new MatrixGroup(irreps);
    double tau = 1e-4;
    double equipartition = group.dimension() / (2 * group.colours() * tau);
    assertThat(TimeCoupling.of(group, 1, tau).b()).isCloseTo(equipartition, withinPercentage(0.1));

    // At a long step the mean of Re tr U is b times its variance under the Haar measure.
    double variance = group.hasRealTraces() ? 1 : 0.5;
    assertThat(TimeCoupling.of(group, 1, 9).b())
        .isCloseTo(group.colours() * Math.exp(-9) / variance, withinPercentage(0.1));
  }
}
