package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.glueball.analysis.HarmonicLimit;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.SpectrumRequest;
import org.glueball.analysis.Waypoint;
import org.glueball.gauge.su2.Su2;
import org.glueball.gauge.su3.Su3;
import org.glueball.internal.hamiltonian.TrialState;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.Mark;
import org.glueball.strategies.NewtonKrylov;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A branch that goes on without a fold is still held to the laws of the true vacuum. */
class BranchLawsTest {
  private static final Theory SU3 = new Theory(new Su3(), new SquareLattice());
  private static final Theory SU2 = new Theory(new Su2(), new SquareLattice());

  @Test
  void thePlaquetteOfAnOrderRisesUntilItHasNoAnswer() {
    Spectrum spectrum =
        new SpectrumRequest(SU3, Truncation.additive(5), new NewtonKrylov())
            .atX(1, 2, 2.5, 3, 3.25, 3.5, 3.75, 4, 6, 12, 14)
            .levels(LevelChoice.atRest(SU3, "0++"))
            .compute();
    List<Outcome> solved =
        spectrum.points().stream().takeWhile(point -> point.solved().isPresent()).toList();
    assertThat(solved.stream().map(point -> point.solved().orElseThrow().plaquette()).toList())
        .hasSizeBetween(3, 7)
        .isSorted();
    assertThat(spectrum.points().stream().skip(solved.size()).map(Outcome::status))
        .containsOnly("unphysical");
  }

  /**
   * The true energies are those of the path integral; additive order 5 would give -13.4 at x = 12.
   */
  @Test
  void theTrialEnergyLiesBetweenTheTrueOneAndThatOfAWrongBranch() {
    assertThat(new TrialState(SU3.hamiltonian()).energy(12)).isBetween(-39.368, -20.0);
    assertThat(new TrialState(SU2.hamiltonian()).energy(8)).isBetween(-21.621, -10.0);
    assertThat(new TrialState(SU2.hamiltonian()).energy(0.25)).isZero();
    assertThat(new TrialState(SU2.hamiltonian()).energy(1e6))
        .isGreaterThan(HarmonicLimit.of(SU2).orElseThrow().at(1e6));
  }

  @ParameterizedTest
  @CsvSource({"2, false", "3, false", "4, true"})
  void nothingIsSettledWithoutTwoLowerOrders(int order, boolean settled) {
    Spectrum spectrum =
        new SpectrumRequest(SU2, Truncation.additive(order), new NewtonKrylov())
            .atX(0.001)
            .levels(LevelChoice.atRest(SU2, "0++"))
            .compute();
    assertThat(spectrum.estimate(Quantity.ENERGY, 0).orElseThrow().is(Mark.SETTLED))
        .isEqualTo(settled);
  }

  @Test
  void aPathIsMeasuredInTheReciprocalLattice() {
    List<Double> lengths =
        Waypoint.lengthsAlong(SU2, Waypoint.path(SU2, List.of("G", "X", "M", "G"), 1));
    assertThat(lengths.get(2)).isCloseTo(2 * Math.PI, within(1e-12));
    assertThat(lengths.get(3)).isCloseTo((2 + Math.sqrt(2)) * Math.PI, within(1e-12));
  }
}
