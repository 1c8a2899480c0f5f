package org.glueball.smeared.internal.chain;

import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.numeric.Vectors;
import org.glueball.smeared.internal.basis.Bases;

/**
 * Measures the matrices J, K and C of each sector. It is scratch space for one thread.
 *
 * <p>E_L is summed over the whole lattice in K. Its terms cancel over the size of a glueball, so a
 * sum over nearby cells alone would be far off.
 */
final class LevelMatrices {
  private static final int DIRECTIONS = 5;

  /** How often the functions of F are computed for one measurement. */
  static final int PASSES = DIRECTIONS + 1;

  /** The step of a one-sided difference. */
  private static final double STEP = 0.003;

  private final WaveFunction wave;
  private final OperatorValues operators;

  private final double[][] offsets;

  LevelMatrices(Bases bases, Round round, WaveFunction wave) {
    offsets = round.offsets();
    this.wave = wave;
    operators = new OperatorValues(bases.sectors(), bases.ofLevels(), wave);
  }

  /** Adds one field to the sums, given its E_L in each lane. */
  void measure(Sums sums, float[][] links, double[] energies, UniformRandomProvider random) {
    double[][][] here = operators.at(links);
    for (int sector = 0; sector < here.length; sector++) {
      for (int k = 0; k < here[sector].length; k++) {
        double[] row = afterOne(Vectors.sum(here[sector][k], -1, offsets[sector]));
        sums.addSquare(Sums.NORMS + sector, 1, row);
        sums.addSquare(Sums.ENERGIES + sector, energies[k % Lanes.COUNT], row);
      }
    }
    for (int count = 0; count < DIRECTIONS; count++) {
      double[][][] ahead = operators.along(links, wave.coordinates.randomSigns(random), STEP);
      for (int sector = 0; sector < here.length; sector++) {
        for (int k = 0; k < here[sector].length; k++) {
          double[] slopes =
              Vectors.scale(Vectors.sum(ahead[sector][k], -1, here[sector][k]), 1 / STEP);
          sums.addSquare(Sums.GRADIENTS + sector, 1.0 / DIRECTIONS, afterOne(slopes));
        }
      }
    }
  }

  private static double[] afterOne(double[] values) {
    double[] row = new double[1 + values.length];
    row[0] = 1;
    System.arraycopy(values, 0, row, 1, values.length);
    return row;
  }
}
