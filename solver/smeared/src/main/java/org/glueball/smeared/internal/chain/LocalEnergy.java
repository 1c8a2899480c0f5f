package org.glueball.smeared.internal.chain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.numeric.Vectors;
import org.glueball.smeared.internal.basis.Bases;

/**
 * Measures the local energy E_L and the terms of the vacuum equations. It is scratch space for one
 * thread.
 *
 * <p>The Laplacian of S is a mean of second differences along random directions, which {@link
 * Probing} chooses. Plain loops have known Laplacians, so the errors of their estimates serve as
 * control variates.
 */
final class LocalEnergy {
  private static final int N = Lanes.COUNT;

  /**
   * Every so many fields get a second estimate, which shows how much of the variance of E_L is
   * noise.
   */
  private static final int REPEATED = 8;

  /** How often the vacuum's functions are computed for one measurement. */
  static final double PASSES = 1 + 2 * Probing.COLOURS * (1 + 1.0 / REPEATED);

  /**
   * The step of a difference. Rounding limits it from below, and the fourth derivative from above.
   */
  private static final double STEP = 0.015;

  private final Setup setup;
  private final Bases bases;
  private final Round round;
  private final WaveFunction wave;
  private final OperatorValues operators;
  private final Potential potential;
  private int measured;

  LocalEnergy(Setup setup, Round round, WaveFunction wave) {
    this.setup = setup;
    this.round = round;
    this.wave = wave;
    bases = setup.bases();
    operators = new OperatorValues(List.of(bases.vacuum()), bases.ofVacuum(), wave);
    potential = new Potential(setup, wave.algebra);
  }

  /** Adds one field to the sums, and returns its E_L in each lane. */
  double[] measure(Sums sums, float[][] links, UniformRandomProvider random) {
    float[] slopes = wave.coordinates.vector();
    wave.addDerivatives(slopes, 1, links);
    double[] exact = Vectors.sum(wave.coordinates.squares(slopes), setup.x(), potential.at(links));
    double[][] here = operators.at(links)[0];
    double[][] laplacians = laplacians(sums, links, here, random);
    double[] energies = new double[N];
    for (int lane = 0; lane < N; lane++) {
      energies[lane] = estimatedPart(here[lane], laplacians[lane]) - exact[lane];
      double[][] parts = {
        {1}, here[lane], errorsOfControls(here[lane], laplacians[lane]), {energies[lane]}
      };
      sums.addSquare(Sums.VACUUM, 1, Stream.of(parts).flatMapToDouble(Arrays::stream).toArray());
    }
    if (measured++ % REPEATED == 0) {
      double[][] again = laplacians(new Sums(), links, here, random);
      for (int lane = 0; lane < N; lane++) {
        double difference = estimatedPart(here[lane], again[lane]) - exact[lane] - energies[lane];
        Vectors.add(sums.open(Sums.NOISE, 2), 1, new double[] {1, difference * difference / 2});
      }
    }
    return energies;
  }

  private double estimatedPart(double[] values, double[] laplacians) {
    return Vectors.dot(round.controls(), errorsOfControls(values, laplacians))
        - Vectors.dot(round.coefficients(), Arrays.copyOf(laplacians, bases.unknowns()));
  }

  private double[] errorsOfControls(double[] values, double[] laplacians) {
    double[] errors = new double[bases.controls()];
    Arrays.setAll(
        errors,
        k ->
            laplacians[bases.unknowns() + k]
                + bases.laplacians()[k] * values[bases.unknowns() + k]);
    return errors;
  }

  /**
   * Returns an estimate of each operator's Laplacian in each lane, and adds the products of their
   * gradients.
   */
  private double[][] laplacians(
      Sums sums, float[][] links, double[][] here, UniformRandomProvider random) {
    double[][] laplacians = new double[N][bases.vacuum().size()];
    float[] signs = wave.coordinates.randomSigns(random);
    for (int pattern = 0; pattern < Probing.COLOURS; pattern++) {
      float[] direction = setup.probing().direction(signs, pattern);
      double[][] ahead = operators.along(links, direction, STEP)[0];
      double[][] behind = operators.along(links, direction, -STEP)[0];
      for (int lane = 0; lane < N; lane++) {
        double[] second = Vectors.sum(Vectors.sum(ahead[lane], 1, behind[lane]), -2, here[lane]);
        Vectors.add(laplacians[lane], 1 / (Probing.COLOURS * STEP * STEP), second);
        double[] first = Vectors.scale(Vectors.sum(ahead[lane], -1, behind[lane]), 0.5 / STEP);
        sums.addSquare(Sums.JACOBIAN, 1.0 / Probing.COLOURS, first);
        if (round.withQuadraticTerm()) {
          for (int k = 0; k <= bases.unknowns(); k++) {
            sums.addSquare(
                Sums.QUADRATIC + k,
                (k == 0 ? 1 : here[lane][k - 1]) / Probing.COLOURS,
                Arrays.copyOf(first, bases.unknowns()));
          }
        }
      }
    }
    return laplacians;
  }
}
