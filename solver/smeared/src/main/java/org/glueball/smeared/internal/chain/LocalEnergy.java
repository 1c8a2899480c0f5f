package org.glueball.smeared.internal.chain;

import java.util.ArrayList;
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
  static final double PASSES = 1 + Probing.DIRECTIONS * (1 + 1.0 / REPEATED);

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
    double[][] here = operators.at(links).values()[0];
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
    float[] signs = wave.coordinates.randomSigns(random);
    List<double[][]> ahead = new ArrayList<>();
    for (int pattern = 0; pattern < Probing.DIRECTIONS; pattern++) {
      ahead.add(
          operators.along(links, setup.probing().direction(signs, pattern), STEP).values()[0]);
    }
    double[][] laplacians = new double[N][];
    for (int lane = 0; lane < N; lane++) {
      double[] mean = new double[bases.vacuum().size()];
      for (double[][] values : ahead) {
        Vectors.add(mean, 1.0 / Probing.DIRECTIONS, values[lane]);
      }
      laplacians[lane] = Vectors.scale(Vectors.sum(mean, -1, here[lane]), 2 / (STEP * STEP));
      for (double[][] values : ahead) {
        double[] slopes = Vectors.scale(Vectors.sum(values[lane], -1, mean), 1 / STEP);
        addSlopes(sums, here[lane], Arrays.copyOf(slopes, bases.unknowns()));
      }
    }
    return laplacians;
  }

  private void addSlopes(Sums sums, double[] here, double[] slopes) {
    sums.addSquare(Sums.JACOBIAN, 1.0 / Probing.DIRECTIONS, slopes);
    for (int k = 0; round.withQuadraticTerm() && k <= slopes.length; k++) {
      sums.addSquare(Sums.QUADRATIC + k, (k == 0 ? 1 : here[k - 1]) / Probing.DIRECTIONS, slopes);
    }
  }
}
