package org.glueball.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.glueball.analysis.Coupling;
import org.glueball.api.Refusal;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.StrongCouplingSeries;
import org.glueball.engine.Theory;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.api.Test;

/** The laws of strings and of real time. */
class QuenchTest {
  private static final GaugeTheory THEORY = new GaugeTheory(new Su2(), new SquareLattice());

  private static FiniteSystem system(Shape shape, double spin) {
    return new FiniteSystem(THEORY, shape, FiniteSystem.spin(THEORY, spin));
  }

  /** The two states of one plaquette are 3 apart, and V joins them by 2. */
  @Test
  void onePlaquetteMakesRabiOscillations() {
    double x = 0.8;
    double frequency = Math.hypot(1.5, 2 * x);
    for (Quench.Snapshot now :
        system(Shape.open(1, 1), 0.5).quench(x).exact(List.of(0.0, 0.4, 7.3), Instant.MAX)) {
      double excited = Math.pow(2 * x / frequency * Math.sin(frequency * now.time()), 2);
      assertThat(now.readings().number(StateQuantity.RETURN_PROBABILITY))
          .isCloseTo(1 - excited, within(1e-10));
      assertThat(now.readings().number(StateQuantity.ELECTRIC_ENERGY))
          .isCloseTo(3 * excited, within(1e-10));
    }
  }

  @Test
  void thePlaquetteThatTheEnergyGivesIsThatOfTheState() {
    FiniteSystem system = system(Shape.torus(2, 2), 1);
    FiniteState later = FiniteOperator.hamiltonian(0.7).evolve(system.emptyLattice(), 2);
    Quench.Snapshot found = system.quench(0.7).exact(List.of(2.0), Instant.MAX).get(0);
    assertThat(found.readings().number(StateQuantity.PLAQUETTE))
        .isCloseTo(FiniteOperator.PLAQUETTE.expectation(later), within(1e-10));
    assertThat(found.readings().number(StateQuantity.RETURN_PROBABILITY)).isBetween(0.0, 0.9);
  }

  @Test
  void trottersErrorFallsLikeTheStepSquared() {
    assertThat(trotterError(0.04) / trotterError(0.02)).isCloseTo(4, withinPercentage(1));
  }

  private static double trotterError(double step) {
    Quench quench = system(Shape.torus(2, 2), 0.5).quench(1);
    return quench
            .trotter(List.of(1.0), step, Instant.MAX)
            .get(0)
            .readings()
            .number(StateQuantity.ELECTRIC_ENERGY)
        - quench
            .exact(List.of(1.0), Instant.MAX)
            .get(0)
            .readings()
            .number(StateQuantity.ELECTRIC_ENERGY);
  }

  @Test
  void aDeadlineThatHasPassedLeavesTheLaterTimesOut() {
    assertThat(system(Shape.torus(2, 2), 0.5).quench(1).exact(List.of(5.0, 50.0), Instant.EPOCH))
        .isEmpty();
  }

  /** Around four cells, the string feels the torus only at the fourth order. */
  @Test
  void aWindingStringHasTheTensionOfTheSeries() {
    List<Double> series =
        new StrongCouplingSeries(Theory.of(THEORY)).tension(2, BuildOptions.defaults());
    double x = 0.03;
    FiniteSystem system = system(Shape.torus(4, 2), 1);
    double energy =
        FiniteOperator.hamiltonian(x)
                .expectation(system.flux(List.of(1, 0)).lowest(Coupling.ofX(THEORY, x)))
            - system.vacuum(x).energy();
    assertThat((energy / 4 - series.get(0)) / (x * x))
        .isCloseTo(series.get(2), withinPercentage(1));
  }

  @Test
  void theLinksOfAStringAddUpToItsElectricEnergy() {
    FiniteString string = system(Shape.open(3, 1), 1).charges(2);
    assertThat(FiniteOperator.ELECTRIC.expectation(string.straight()))
        .isCloseTo(2 * 0.75, within(1e-12));
    FiniteState lowest = string.lowest(Coupling.ofX(THEORY, 1));
    assertThat(lowest.linkEnergies().stream().mapToDouble(energy -> energy).sum())
        .isCloseTo(FiniteOperator.ELECTRIC.expectation(lowest), within(1e-9));
  }

  @Test
  void aFluxCannotWindAroundAnOpenDirection() {
    Shape chain = Shape.of(List.of(2, 2), List.of(Shape.Boundary.PERIODIC, Shape.Boundary.OPEN));
    assertThatThrownBy(() -> system(chain, 0.5).flux(List.of(0, 1)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("which is open");
  }

  @Test
  void aQuenchFromAVacuumStandsStillOnlyAtItsOwnCoupling() {
    FiniteSystem system = system(Shape.torus(2, 2), 1);
    Coupling from = Coupling.ofX(THEORY, 0.3);
    Coupling other = Coupling.ofX(THEORY, 1.2);
    ToDoubleFunction<Coupling> probability =
        to ->
            system
                .quench(from, to)
                .exact(List.of(0.3), Instant.MAX)
                .get(0)
                .readings()
                .number(StateQuantity.RETURN_PROBABILITY);
    FiniteState later = FiniteOperator.hamiltonian(other).evolve(system.vacuum(from).state(), 0.3);

    assertThat(probability.applyAsDouble(from)).isCloseTo(1, within(1e-10));
    assertThat(probability.applyAsDouble(other)).isLessThan(0.9);
    assertThat(
            system
                .quench(from, other)
                .exact(List.of(0.3), Instant.MAX)
                .get(0)
                .readings()
                .number(StateQuantity.PLAQUETTE))
        .isCloseTo(FiniteOperator.PLAQUETTE.expectation(later), within(1e-9));
  }
}
