package org.glueball.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import org.glueball.analysis.Coupling;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.Observable;
import org.glueball.method.Value;
import org.glueball.theory.ChainRunner;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * What the program chooses for a run is large enough, and what it cannot remove is in the error.
 */
class KnownBiasTest {
  private static final GaugeTheory SQUARE = new GaugeTheory(new Su2(), new SquareLattice());
  private static final GaugeTheory CUBIC = new GaugeTheory(new Su2(), new CubicLattice());

  private static SimulationRequest scalar(GaugeTheory theory) {
    return new SimulationRequest(theory).sectors(List.of(theory.scalar()));
  }

  @Test
  void theGapOfASingleStepHasTheErrorOfTheGap() {
    SimulatedPoint point =
        scalar(SQUARE).size(4).step(0.1).precision(0.1).run(Coupling.ofX(SQUARE, 0.5));
    assertThat(point.details().bySteps().get(Observable.Gap.of(SQUARE.scalar(), 0)).get(0).error())
        .isCloseTo(point.lowestGap().orElseThrow().error(), withinPercentage(1e-3));
  }

  /** The Euclidean continuum has 4.737(6). */
  @Tag("slow")
  @Test
  void theTorelonAndTheForceGiveOneRatio() {
    SimulatedPoint point =
        scalar(SQUARE)
            .potential(List.of(1, 2, 3, 4, 5))
            .precision(0.03)
            .run(Coupling.ofX(SQUARE, 2));
    Value byForce = point.point().value(Observable.Single.SCALAR_OVER_ROOT_TENSION).orElseThrow();
    Value byTorelon =
        point
            .point()
            .value(new Observable.MassOverRootTension(Observable.Gap.of(SQUARE.scalar(), 0)))
            .orElseThrow();
    assertThat(byForce.value())
        .isCloseTo(byTorelon.value(), within(byTorelon.error()))
        .isCloseTo(4.737, within(2 * byForce.error()));
    Value speed = point.point().value(Observable.Single.SPEED_OF_LIGHT).orElseThrow();
    assertThat(speed.error() / speed.value())
        .as("the artefact of loops two links wide")
        .isGreaterThan(0.03);
  }

  @Tag("slow")
  @Test
  void aLatticeThatThePilotChoseTooSmallIsEnlarged() {
    SimulatedPoint point =
        scalar(CUBIC).step(0.5).slices(32).precision(0.1).run(Coupling.ofX(CUBIC, 0.7));
    assertThat(point.details().width().orElseThrow()).isGreaterThanOrEqualTo(3.3);
    assertThat(point.warnings()).noneMatch(warning -> warning.contains("small"));
  }

  @Test
  void aTimeThatNoRunFitsIsRefusedWithTheLeast() {
    assertThatThrownBy(
            () -> scalar(CUBIC).within(Duration.ofSeconds(1)).run(Coupling.ofX(CUBIC, 0.7)))
        .isInstanceOf(OutOfReach.class)
        .hasMessageContaining("the time is too short: the least run takes about");
  }

  /** In the Hamiltonian limit the energy is -3.403(2), and the plaquette 0.6360(2). */
  @Test
  void aRunThatEndsAfterItsPilotGivesWhatThatMeasured() {
    ChainRunner pilotsOnly =
        (tasks, sink) -> {
          if (((EnsembleSettings) tasks.get(0).chains().settings()).purpose()
              == EnsembleSettings.Purpose.PILOT) {
            ChainRunner.LOCAL.run(tasks, sink);
          }
        };
    SimulatedPoint point =
        scalar(SQUARE).size(4).runningOn(pilotsOnly).run(Coupling.ofX(SQUARE, 2));
    assertThat(point.plaquette().value()).isCloseTo(0.636, within(point.plaquette().error()));
    assertThat(point.energyPerPlaquette().value())
        .isCloseTo(-3.403, within(point.energyPerPlaquette().error()));
    assertThat(point.lowestGap()).isEmpty();
  }
}
