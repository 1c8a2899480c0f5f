package org.glueball.smeared.internal.chain;

import java.util.List;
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
  private static final int DIRECTIONS = 2;

  /** Every so many fields get a step of diffusion. */
  private static final int DIFFUSED = 3;

  /** How often the functions of F are computed for one measurement. */
  static final int PASSES = 1 + DIRECTIONS;

  /** How often a field or its shifted copy is diffused for one. */
  static final double DIFFUSIONS = 2.0 / DIFFUSED;

  /** The step of a one-sided difference. */
  private static final double STEP = 0.01;

  private final WaveFunction wave;
  private final OperatorValues operators;
  private final Round round;
  private final float[][] shifted;
  private int measured;

  LevelMatrices(Bases bases, Round round, WaveFunction wave) {
    this.round = round;
    this.wave = wave;
    operators = new OperatorValues(bases.sectors(), bases.ofLevels(), wave);
    shifted = wave.algebra.zeros(wave.moved.length, 1);
  }

  /** Adds one field to the sums, given its E_L in each lane. */
  void measure(Sums sums, float[][] links, double[] energies, UniformRandomProvider random) {
    ChannelValues here = operators.at(links);
    ChannelValues centred = here.minus(round.offsets());
    centred.forEach(
        (sector, row) -> {
          double[] values = afterOne(centred.get(sector, row));
          sums.addSquare(Sums.NORMS + sector, 1, values);
          sums.addSquare(Sums.ENERGIES + sector, energies[row % Lanes.COUNT], values);
        });
    boolean diffusing = round.diffusion() > 0 && measured++ % DIFFUSED == 0;
    for (int count = 0; count < DIRECTIONS; count++) {
      wave.coordinates.move(shifted, links, wave.coordinates.randomSigns(random), STEP, 4);
      ChannelValues slopes = slopes(here, operators.at(shifted));
      slopes.forEach(
          (sector, row) ->
              sums.addSquare(
                  Sums.GRADIENTS + sector, 1.0 / DIRECTIONS, afterOne(slopes.get(sector, row))));
      if (diffusing && count == 0) {
        Diffusion diffusion = new Diffusion(wave, operators, round.diffusion(), random);
        List<ChannelValues> from = diffusion.from(links);
        List<ChannelValues> fromShifted = diffusion.from(shifted);
        addDiffused(sums, Sums.NORMS, centred, from.get(0).minus(here), from.get(1).minus(here));
        addDiffused(
            sums,
            Sums.GRADIENTS,
            slopes,
            slopes(from.get(0), fromShifted.get(0)).minus(slopes),
            slopes(from.get(1), fromShifted.get(1)).minus(slopes));
      }
    }
  }

  private static ChannelValues slopes(ChannelValues here, ChannelValues ahead) {
    return ahead.minus(here).times(1 / STEP);
  }

  /** The two estimates of the change are independent, so their noise adds nothing to its square. */
  private static void addDiffused(
      Sums sums, String name, ChannelValues values, ChannelValues one, ChannelValues other) {
    values.forEach(
        (sector, row) -> {
          double[] plain = afterOne(values.get(sector, row));
          double[] first = afterOne(one.get(sector, row));
          double[] second = afterOne(other.get(sector, row));
          double[] change = Vectors.scale(Vectors.sum(first, 1, second), 0.5);
          sums.addSquare(Sums.DIFFUSED.get(0) + name + sector, 1, plain);
          sums.addProduct(Sums.DIFFUSED.get(1) + name + sector, plain, change);
          sums.addProduct(Sums.DIFFUSED.get(2) + name + sector, first, second);
        });
  }

  private static double[] afterOne(double[] values) {
    double[] row = new double[1 + values.length];
    row[0] = 1;
    System.arraycopy(values, 0, row, 1, values.length);
    return row;
  }
}
