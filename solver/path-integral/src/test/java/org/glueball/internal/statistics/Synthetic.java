package org.glueball.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.numeric.Vectors;

/**
 * A chain of correlators with a known spectrum: a gap of 1, and some share of a heavier state. Its
 * noise has the covariance of a Gaussian field, and an autocorrelation time of choice.
 */
final class Synthetic {
  private static final List<Integer> TIMES = List.of(0, 1, 2, 3, 4, 6, 8, 12);
  private static final CorrelationMatrix MATRIX =
      new CorrelationMatrix("state", 1, TIMES, 0, false);
  private static final double UNIT = 0.3;

  /** Long runs have their first drop from states at about four times the scalar. */
  static final double USUAL = 4;

  private final double excited;
  private final double share;
  private final double memory;
  private final RealMatrix mixing;
  private final Random random;
  private final double[] state;
  private final List<Bin> bins = new ArrayList<>();

  /** The noise is about the relative error of the first effective gap in one measurement. */
  Synthetic(double share, double excited, double noise, double autocorrelationTime, long seed) {
    this.excited = excited;
    this.share = share;
    memory = (2 * autocorrelationTime - 1) / (2 * autocorrelationTime + 1);
    random = new Random(new SplittableRandom(seed).nextLong());
    double[][] covariance =
        TIMES.stream()
            .map(
                t ->
                    TIMES.stream()
                        .mapToDouble(
                            u ->
                                IntStream.range(-100, 100)
                                    .mapToDouble(
                                        s ->
                                            exact(s) * exact(s + t - u)
                                                + exact(s + t) * exact(s - u))
                                    .sum())
                        .toArray())
            .toArray(double[][]::new);
    mixing =
        new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance), 1e-9, 0)
            .getL()
            .scalarMultiply(noise / 3);
    state = DoubleStream.generate(random::nextGaussian).limit(TIMES.size()).toArray();
  }

  private double exact(int time) {
    return (1 - share) * Math.exp(-UNIT * Math.abs(time))
        + share * Math.exp(-excited * UNIT * Math.abs(time));
  }

  /** Adds bins of some length, and returns all so far. */
  List<Bin> extend(int count, int length) {
    for (int bin = 0; bin < count; bin++) {
      double[] noise = new double[state.length];
      double[] history = new double[length];
      for (int k = 0; k < length; k++) {
        Arrays.setAll(
            state, i -> memory * state[i] + Math.sqrt(1 - memory * memory) * random.nextGaussian());
        Vectors.add(noise, 1, state);
        history[k] = state[0];
      }
      double[] mixed = mixing.operate(noise);
      double[] sums =
          IntStream.range(-1, TIMES.size())
              .mapToDouble(k -> k < 0 ? 0 : length * exact(TIMES.get(k)) + mixed[k])
              .toArray();
      bins.add(
          new Bin(
              length,
              new TreeMap<>(Map.of(MATRIX.name(), sums)),
              List.of(Bin.History.of(history))));
    }
    return bins;
  }

  static EnergyFit fit(BinnedRun run) {
    return EnergyFit.of(
            new Variational(MATRIX, run.samples()).correlators(0),
            new EnergyFit.Decay(
                TIMES.stream().mapToDouble(time -> UNIT * time).toArray(),
                0,
                0,
                energy -> 2 * energy,
                false),
            new StepLimit(List.of(UNIT)))
        .orElseThrow();
  }
}
