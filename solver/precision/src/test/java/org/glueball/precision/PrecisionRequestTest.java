package org.glueball.precision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.LevelChoice;
import org.glueball.description.NamedGroups;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.TableCache;
import org.glueball.engine.Theory;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.PathIntegralMethod;
import org.glueball.method.Value;
import org.glueball.sampling.EnsembleSettings;
import org.glueball.sampling.SimulationRequest;
import org.glueball.strategies.NewtonKrylov;
import org.glueball.theory.ChainRunner;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrecisionRequestTest {
  private static final Theory THEORY = new Theory(new Su2(), new SquareLattice());
  private static final Observable SCALAR = Observable.Gap.of(THEORY.scalar(), 0);

  private static PrecisePoint point(double precision, double x) {
    return new PrecisionRequest(THEORY, precision, new NewtonKrylov())
        .levels(LevelChoice.atRest(THEORY, "0++"))
        .compute(List.of(Coupling.ofX(THEORY, x)))
        .get(0);
  }

  @Tag("slow")
  @Test
  void aFinerPrecisionTakesAHigherOrderThatAgreesWithTheRougherOne() {
    PrecisePoint rough = point(0.01, 0.5);
    PrecisePoint fine = point(0.0001, 0.5);
    assertThat(fine.simulation()).isEmpty();
    assertThat(fine.truncation().orElseThrow().order())
        .isGreaterThan(rough.truncation().orElseThrow().order());
    Value first = rough.values().get(SCALAR);
    Value second = fine.values().get(SCALAR);
    assertThat(second.relativeError()).isLessThanOrEqualTo(0.0001);
    assertThat(second.value()).isCloseTo(first.value(), within(2 * first.error()));
  }

  /** Its low orders agree to a few percent, and are wrong. */
  @Tag("slow")
  @Test
  void aWeakCouplingIsSimulated() {
    PrecisePoint point = point(0.1, 2);
    assertThat(point.method()).isEqualTo(PathIntegralMethod.NAME);
    assertThat(point.shortfall()).isEmpty();
    assertThat(point.values().get(SCALAR).relativeError()).isLessThanOrEqualTo(0.1);
  }

  @Test
  void whatIsOutOfReachSaysWhatCouldBeHad() {
    PrecisePoint.Shortfall shortfall = point(1e-7, 2).shortfall().orElseThrow();
    assertThat(shortfall.outOfReach()).isTrue();
    assertThat(shortfall.message())
        .contains("a day of processor time gives", "cells across are enough")
        .doesNotContain("a smaller size");
  }

  @Test
  void aCouplingThatNeedsAHugeLatticeIsRefusedForAStrongerOne() {
    Theory theory = new Theory(new Su2(), new CubicLattice());
    DayOffer reach =
        new DayOffer(
            theory,
            share ->
                new SimulationRequest(theory)
                    .sectors(List.of(theory.sector("0++")))
                    .precision(share));
    String advice = reach.advice(Coupling.ofX(theory, 3), 0.02).orElseThrow();
    assertThat(advice).contains("0.02 up to about x = ");
    double offered = Double.parseDouble(advice.replaceAll(".*x = ", ""));
    assertThat(reach.advice(Coupling.ofX(theory, 0.98 * offered), 0.02)).isEmpty();
    assertThat(reach.advice(Coupling.ofX(theory, 1.1 * offered), 0.02)).isPresent();
  }

  @Test
  void whereTheMethodsDisagreeTheSimulationIsGiven() {
    Value solved = Value.truncated(3, 0.001);
    Value near = Value.statistical(3.02, 0.01);
    Value far = Value.statistical(3.1, 0.01);
    assertThat(BestValues.better(solved, near)).isEqualTo(solved);
    assertThat(BestValues.better(solved, far)).isEqualTo(far);
    assertThat(BestValues.contradicts(solved, far.marked(Mark.UPPER_BOUND, true))).isFalse();
    assertThat(BestValues.better(solved.marked(Mark.UNCONFIRMED, true), near)).isEqualTo(near);
  }

  /**
   * The values are those of long simulations. A whole run of SO(3) takes minutes, so its pilots
   * must do.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"su3, 12, 0.73778", "so3, 2, 0.759"})
  void aBranchThatBreaksTheLawsIsSimulated(
      String group, double x, double plaquette, @TempDir Path folder) {
    GaugeTheory theory =
        new GaugeTheory(NamedGroups.find(group).orElseThrow(), new SquareLattice());
    ChainRunner runner =
        (tasks, sink) -> {
          if (group.equals("su3")
              || ((EnsembleSettings) tasks.get(0).chains().settings()).purpose()
                  == EnsembleSettings.Purpose.PILOT) {
            ChainRunner.LOCAL.run(tasks, sink);
          }
        };
    PrecisePoint point =
        new PrecisionRequest(theory, 0.1, new NewtonKrylov())
            .levels(LevelChoice.atRest(theory, "0++"))
            .with(BuildOptions.defaults().with(new TableCache(folder, Assertions::fail)))
            .runningOn(runner)
            .compute(List.of(Coupling.ofX(theory, x)))
            .get(0);
    Value found = point.values().get(Observable.Single.PLAQUETTE);
    assertThat(found.method()).isEqualTo(PathIntegralMethod.NAME);
    assertThat(found.value()).isCloseTo(plaquette, within(3 * found.error()));
    assertThat(point.values().containsKey(Observable.Single.TORELON))
        .as("what only a simulation has is kept")
        .isEqualTo(group.equals("su3"));
  }
}
