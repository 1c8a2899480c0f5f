package org.glueball.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.glueball.analysis.Coupling;
import org.glueball.internal.field.AsymptoticScaling;
import org.glueball.internal.field.Lengths;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AsymptoticScalingTest {
  private static GaugeTheory cubic(String group) {
    return new GaugeTheory(Systems.group(group), new CubicLattice());
  }

  /** The tensions are the coarsest and the finest of docs/results.md. */
  @ParameterizedTest
  @CsvSource({"su2, 0.62, 0.183", "su2, 0.85, 0.0179", "su3, 1.6667, 0.199", "su3, 1.9, 0.0541"})
  void itFollowsTheSimulatedScale(String group, double x, double simulated) {
    double tension = AsymptoticScaling.tension(Lengths.of(cubic(group), x)).orElseThrow();
    assertThat(Math.sqrt(tension)).isCloseTo(Math.sqrt(simulated), withinPercentage(20));
  }

  @Test
  void itSaysNothingOfOtherTheories() {
    assertThat(
            List.of(
                cubic("u1"),
                cubic("so3"),
                new GaugeTheory(Systems.group("su2"), new CubicLattice(), Map.of("rectangle", 0.1)),
                new GaugeTheory(Systems.group("su2"), new SquareLattice())))
        .allSatisfy(
            theory -> assertThat(AsymptoticScaling.tension(Lengths.of(theory, 4))).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 1e6})
  void aWeakCouplingIsRefusedBeforeAnyPilot(double x) {
    GaugeTheory theory = cubic("su2");
    Coupling coupling = Coupling.ofX(theory, x);
    SimulationRequest request =
        new SimulationRequest(theory).sectors(List.of(theory.sector("0++")));
    assertThatThrownBy(() -> request.check(coupling))
        .isInstanceOf(OutOfReach.class)
        .hasMessageContaining(request.effort(coupling).toString());
  }

  @Test
  void whatIsWithinReachFitsBothTheTimeAndTheMemory() {
    GaugeTheory theory = cubic("su2");
    SimulationRequest request =
        new SimulationRequest(theory).sectors(List.of(theory.sector("0++")));
    Coupling strong = Coupling.ofX(theory, 0.5);
    long seconds = (long) request.effort(strong).processorSeconds();
    assertThat(request.atMost(Duration.ofSeconds(seconds + 1)).isWithinReach(strong)).isTrue();
    assertThat(request.atMost(Duration.ofSeconds(seconds - 1)).isWithinReach(strong)).isFalse();
    // A limit on the clock lifts that on the processor time, which leaves the memory.
    request.within(Duration.ofMinutes(1));
    assertThat(request.isWithinReach(strong)).isTrue();
    assertThat(request.isWithinReach(Coupling.ofX(theory, 3))).isFalse();
  }

  @Test
  void aGivenSizeIsSimulatedAllTheSame() {
    GaugeTheory theory = cubic("su2");
    assertThatCode(() -> new SimulationRequest(theory).size(4).check(Coupling.ofX(theory, 2)))
        .doesNotThrowAnyException();
  }
}
