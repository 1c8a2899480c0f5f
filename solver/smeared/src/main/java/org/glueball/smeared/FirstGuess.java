package org.glueball.smeared;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.numeric.Vectors;
import org.glueball.smeared.internal.basis.Ladder;
import org.glueball.smeared.internal.basis.LocalFunction;
import org.glueball.smeared.internal.chain.Setup;

/** The coefficients of S from which the Newton steps start. */
final class FirstGuess {
  /** The S of a coupling that differs by more than this factor is no help. */
  private static final double FARTHEST = 2.5;

  private FirstGuess() {}

  /**
   * Returns those of the last coupling if that is near, and otherwise those of the plaquette alone.
   */
  static double[] of(Setup setup, Optional<SmearedVacuum> last) {
    return last.filter(
            vacuum -> Math.abs(Math.log(setup.x() / vacuum.setup().x())) <= Math.log(FARTHEST))
        .map(vacuum -> carried(vacuum, setup))
        .orElseGet(() -> ofPlaquettes(setup));
  }

  /**
   * Solves the equation of a plaquette alone, which is linear at strong coupling and quadratic at
   * weak.
   */
  private static double[] ofPlaquettes(Setup setup) {
    Hamiltonian hamiltonian = setup.hamiltonian();
    double[] guess = new double[setup.bases().unknowns()];
    for (int k = 0; k < guess.length; k++) {
      LocalFunction function = function(setup, k);
      if (function.level() == 0
          && !function.squared()
          && function.shape().startsWith(Ladder.PLAQUETTE)) {
        double electric = hamiltonian.electricEnergy(function.loops().get(0));
        double source =
            2
                * setup.x()
                * setup.group().colours()
                * hamiltonian.potential().stream()
                    .mapToDouble(Hamiltonian.WeightedLoop::weight)
                    .sum()
                / hamiltonian.plaquettes().size();
        double quadratic =
            (hamiltonian.periodic() < 3 ? 2 : 4) * electric / setup.group().dimension();
        guess[k] =
            2
                * source
                / (electric + Math.sqrt(electric * electric + 4 * quadratic * Math.abs(source)));
      }
    }
    return guess;
  }

  /**
   * Scales S like the plaquette's coefficient. A level of smearing that the new basis lacks goes to
   * the nearest that it has.
   */
  private static double[] carried(SmearedVacuum last, Setup setup) {
    double factor = Vectors.norm(ofPlaquettes(setup)) / Vectors.norm(ofPlaquettes(last.setup()));
    double[] before = last.regularised();
    double[] guess = new double[setup.bases().unknowns()];
    for (int k = 0; k < before.length; k++) {
      double value = factor * before[k];
      nearest(function(last.setup(), k), setup).ifPresent(place -> guess[place] += value);
    }
    return guess;
  }

  private static Optional<Integer> nearest(LocalFunction wanted, Setup setup) {
    return IntStream.range(0, setup.bases().unknowns())
        .boxed()
        .filter(k -> isSameButForLevel(function(setup, k), wanted))
        .min(Comparator.comparingInt(k -> Math.abs(function(setup, k).level() - wanted.level())));
  }

  private static boolean isSameButForLevel(LocalFunction one, LocalFunction other) {
    return one.shape().equals(other.shape())
        && one.imaginary() == other.imaginary()
        && one.squared() == other.squared();
  }

  private static LocalFunction function(Setup setup, int number) {
    return setup.bases().vacuum().operators().get(number).seed();
  }
}
