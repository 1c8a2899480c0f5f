package org.glueball.precision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.LevelChoice;
import org.glueball.engine.Theory;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.sampling.SimulationRequest;
import org.glueball.strategies.NewtonKrylov;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PrecisionRequestTest {
  private static final Theory THEORY = new Theory(new Su2(), new SquareLattice());
  private static final Subject SCALAR = new Subject.Gap(THEORY.sector("0++"), 0);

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
    Answer first = rough.answer(SCALAR).orElseThrow();
    Answer second = fine.answer(SCALAR).orElseThrow();
    assertThat(second.relativeUncertainty()).isLessThanOrEqualTo(0.0001);
    assertThat(second.value()).isCloseTo(first.value(), within(2 * first.uncertainty()));
  }

  /** Its low orders agree to a few percent, and are wrong. */
  @Tag("slow")
  @Test
  void aWeakCouplingIsSimulated() {
    PrecisePoint point = point(0.1, 2);
    assertThat(point.method()).isEqualTo(Method.PATH_INTEGRAL);
    assertThat(point.shortfall()).isEmpty();
    assertThat(point.answer(SCALAR).orElseThrow().relativeUncertainty()).isLessThanOrEqualTo(0.1);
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
    Answer solved = new Answer(3, 0.001, Method.COUPLED_CLUSTER, false);
    Answer near = new Answer(3.02, 0.01, Method.PATH_INTEGRAL, false);
    Answer far = new Answer(3.1, 0.01, Method.PATH_INTEGRAL, false);
    assertThat(solved.or(near)).isEqualTo(solved);
    assertThat(solved.or(far)).isEqualTo(far);
    assertThat(solved.contradicts(new Answer(3.1, 0.01, Method.PATH_INTEGRAL, true))).isFalse();
  }
}
