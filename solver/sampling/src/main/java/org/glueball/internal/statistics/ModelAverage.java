package org.glueball.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.glueball.internal.numeric.Vectors;

/**
 * The lowest energy from correlated fits of two states, averaged over the distance between them and
 * over the window from which they are fitted (Jay and Neil, arXiv:2008.01069). The error holds the
 * spread of the fits.
 *
 * <p>The second state has a small share, so it adds a known curve to the effective energies, and
 * each fit is linear. That share may come out negative: forbidding it would bias a flat correlator
 * downward.
 *
 * @param start of the range, averaged over the fits
 * @param curve the effective energy of each window that the fits give
 * @param probability of a larger chi^2, for the best of them
 */
record ModelAverage(Statistic energy, double start, double[] curve, double probability) {
  /**
   * The distances to the second state, in the unit that a correlator's {@link EnergyFit.Decay}
   * gives.
   */
  private static final double[] DISTANCES = {0.35, 0.6, 1, 1.5, 2.2, 3.3, 5};

  /**
   * The prior of each distance. The variational basis has removed near states, so those take
   * evidence.
   */
  private static final double[] PRIORS = {0.005, 0.04, 0.17, 0.3, 0.27, 0.15, 0.07};

  /**
   * What leaving out one window costs the logarithm of a weight. Akaike's rule has 1, and lets
   * noisy late fits swell the error.
   */
  private static final double CUT = 2;

  /** A fit from a later window needs one window more than it has parameters. */
  private static final int FEWEST_LATE_WINDOWS = 3;

  private record Fit(
      Statistic energy, double start, double[] curve, double probability, double logWeight) {}

  /** Fits two windows or more. */
  static ModelAverage of(List<EffectiveEnergy> windows, double unit) {
    List<Fit> fits = new ArrayList<>();
    for (int first = 0; first == 0 || first + FEWEST_LATE_WINDOWS <= windows.size(); first++) {
      Range range = new Range(windows, first);
      for (int k = 0; k < DISTANCES.length; k++) {
        fits.add(range.fit(DISTANCES[k] * unit, PRIORS[k]));
      }
    }
    double best = fits.stream().mapToDouble(Fit::logWeight).max().orElseThrow();
    double[] weights =
        fits.stream().mapToDouble(fit -> StrictMath.exp(fit.logWeight() - best)).toArray();
    Vectors.scale(weights, 1 / Arrays.stream(weights).sum());
    Statistic mean = Statistic.sum(weights, fits.stream().map(Fit::energy).toList());
    double spread = 0;
    double start = 0;
    double[] curve = new double[windows.size()];
    for (int k = 0; k < weights.length; k++) {
      spread += weights[k] * Math.pow(fits.get(k).energy().value() - mean.value(), 2);
      start += weights[k] * fits.get(k).start();
      Vectors.add(curve, weights[k], fits.get(k).curve());
    }
    return new ModelAverage(
        mean.withSystematic(Math.sqrt(spread)),
        start,
        curve,
        fits.stream().mapToDouble(Fit::probability).max().orElseThrow());
  }

  /** Generalised least squares on the windows from one on. */
  private static final class Range {
    private final List<EffectiveEnergy> all;
    private final int first;
    private final List<Statistic> data;
    private final RealMatrix precision;

    /** The weights of the best constant. */
    private final double[] mean;

    Range(List<EffectiveEnergy> all, int first) {
      this.all = all;
      this.first = first;
      data = all.stream().skip(first).map(EffectiveEnergy::energy).toList();
      Statistic leading = data.get(0);
      double autocorrelation = leading.error() * leading.error() / leading.covariance(leading);
      precision =
          new SingularValueDecomposition(
                  Statistic.covariances(data).scalarMultiply(autocorrelation))
              .getSolver()
              .getInverse();
      mean = precision.operate(DoubleStream.generate(() -> 1).limit(data.size()).toArray());
      Vectors.scale(mean, 1 / Arrays.stream(mean).sum());
    }

    Fit fit(double distance, double prior) {
      double scale = all.get(first).excess(distance);
      double[] excess =
          all.stream().skip(first).mapToDouble(window -> window.excess(distance) / scale).toArray();
      double absorbed = Vectors.dot(mean, excess);
      // The part of the excess that a constant cannot absorb fixes the share.
      double[] slope =
          precision.operate(Arrays.stream(excess).map(value -> value - absorbed).toArray());
      Statistic share = Statistic.sum(slope, data).times(1 / Vectors.dot(slope, excess));
      Statistic energy = Statistic.sum(mean, data).plus(-absorbed, share);
      double[] curve = new double[all.size()];
      // Before its range a fit says nothing, and the curve follows the data.
      Arrays.setAll(
          curve,
          k ->
              k < first
                  ? all.get(k).energy().value()
                  : energy.value() + share.value() * excess[k - first]);
      double[] residual =
          IntStream.range(0, data.size())
              .mapToDouble(k -> data.get(k).value() - curve[first + k])
              .toArray();
      double chiSquare = Math.max(0, Vectors.dot(residual, precision.operate(residual)));
      int freedom = data.size() - 2;
      return new Fit(
          energy.afterFitting(freedom),
          all.get(first).from(),
          curve,
          freedom == 0 ? 1 : LineFit.probability(chiSquare, freedom),
          StrictMath.log(prior) - chiSquare / 2 - CUT * first);
    }
  }
}
