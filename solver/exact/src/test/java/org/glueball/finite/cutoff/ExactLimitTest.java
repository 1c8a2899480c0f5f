package org.glueball.finite.cutoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.stream.DoubleStream;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.LevelChoice;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.Shape;
import org.glueball.finite.StateQuantity;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.ExactMethod;
import org.glueball.method.Point;
import org.glueball.method.Question;
import org.glueball.method.Results;
import org.glueball.method.Value;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Without a cutoff, a small lattice gives the values of the whole theory within their
 * uncertainties.
 */
class ExactLimitTest {
  private static final GaugeTheory THEORY = new GaugeTheory(new Su2(), new SquareLattice());
  private static final FiniteSystem LOWEST = new FiniteSystem(THEORY, Shape.open(2, 1), 0.75);

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"0.2, 1e9", "1, 1e9", "5, 1e9", "1, 20", "5, 60"})
  void theUncertaintyReachesTheValueOfAFarHigherCutoff(double x, double mostStates) {
    Question question =
        new Question(
            THEORY,
            List.of(Coupling.ofX(THEORY, x)),
            LevelChoice.atRest(THEORY, "0++"),
            List.of(),
            List.of(1, 2));
    Point truth =
        new ExactMethod(LOWEST.withCutoff(FiniteSystem.spin(THEORY, 6)))
            .compute(question)
            .points()
            .get(0);
    Results<ExactLimit.Reached> found =
        new ExactLimit(LOWEST, ExactMethod::new, mostStates).compute(question);
    assertThat(found.points().get(0).values())
        .hasSameSizeAs(truth.values())
        .allSatisfy(
            (observable, value) ->
                assertThat(value.value())
                    .as("%s", observable)
                    .isCloseTo(
                        truth.values().get(observable).value(), within(2 * value.error() + 1e-9)));
    assertThat(found.warnings().isEmpty())
        .as("it settles if it has the room")
        .isEqualTo(mostStates > 1000);
  }

  @Test
  void aTrajectoryKeepsItsTimesAndItsUncertaintyHolds() {
    List<Double> times = List.of(2.0, 1.0, 1.0);
    List<Trajectory> byCutoff =
        DoubleStream.of(0.5, 1, 1.5, 4)
            .mapToObj(j -> LOWEST.withCutoff(FiniteSystem.spin(THEORY, j)))
            .map(system -> Trajectory.of(times, system.quench(1).exact(times, Instant.MAX), 1))
            .toList();
    Trajectory found = Trajectory.atHighestCutoff(byCutoff.subList(0, 3));
    assertThat(found.reached()).isEqualTo(3);
    for (double time : times) {
      Value energy = found.values().get(time).value(StateQuantity.ELECTRIC_ENERGY).orElseThrow();
      assertThat(energy.value())
          .isCloseTo(
              byCutoff.get(3).values().get(time).number(StateQuantity.ELECTRIC_ENERGY),
              within(energy.error()));
    }
  }
}
