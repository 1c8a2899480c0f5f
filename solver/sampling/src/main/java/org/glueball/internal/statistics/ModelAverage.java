package org.glueball.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.glueball.internal.numeric.Vectors;

/**
 * The lowest energy from correlated fits of one and of two exponentials over every range of
 * windows, averaged with weights after Jay and Neil (arXiv:2008.01069). The error holds the spread
 * of the fits.
 *
 * <p>The second state has a small share, so it adds a known curve to the effective energies, and
 * each fit is linear. Its distance takes several values in turn.
 *
 * @param start of the range, averaged over the fits
 * @param curve the effective energy of each window that the fits give
 * @param probability of a larger chi^2, for the best of them
 */
record ModelAverage(Statistic energy, double start, double[] curve, double probability) {
  /**
   * The distances to the next level, as shares of the scale; it is 1.3 to 2 times as heavy as the
   * lowest.
   */
  private static final double[] DISTANCES = {0.3, 0.45, 0.65, 1.3};

  /**
   * The prior width of the second state's share; in a ratio of like correlators most of it cancels.
   */
  private static final double SHARE = 0.15;

  private static final double SHARE_IN_RATIO = 0.05;

  /** No basis is free of excited states, so a fit that has none must earn its place. */
  private static final double ONE_STATE_PRIOR = 0.05;

  /**
   * What leaving out one window costs a fit, for each of its states. Akaike's rule has 1, and lets
   * noisy late fits swell the error.
   */
  private static final double CUT = 2;

  private record Fit(
      Statistic energy, double start, double[] curve, double probability, double logWeight) {}

  /**
   * Fits two windows or more.
   *
   * @param positive whether excited states can only add to the correlator
   */
  static ModelAverage of(List<EffectiveEnergy> windows, double scale, boolean positive) {
    List<Fit> fits = new ArrayList<>();
    for (int first = 0; first + 2 <= windows.size(); first++) {
      Range range = new Range(windows, first, positive ? SHARE : SHARE_IN_RATIO);
      fits.add(range.oneState());
      for (double distance : DISTANCES) {
        fits.add(range.twoStates(distance * scale, positive));
      }
    }
    double best = fits.stream().mapToDouble(Fit::logWeight).max().orElseThrow();
    double[] weights =
        fits.stream().mapToDouble(fit -> StrictMath.exp(fit.logWeight() - best)).toArray();
    Vectors.scale(weights, 1 / Arrays.stream(weights).sum());
    Statistic mean = Statistic.sum(weights, fits.stream().map(Fit::energy).toList());
    ToDoubleFunction<ToDoubleFunction<Fit>> average =
        part -> Vectors.dot(weights, fits.stream().mapToDouble(part).toArray());
    double variance =
        average.applyAsDouble(
            fit ->
                Math.pow(fit.energy().error(), 2)
                    + Math.pow(fit.energy().value() - mean.value(), 2));
    return new ModelAverage(
        mean.withSystematic(Math.sqrt(Math.max(0, variance - mean.error() * mean.error()))),
        average.applyAsDouble(Fit::start),
        IntStream.range(0, windows.size())
            .mapToDouble(k -> average.applyAsDouble(fit -> fit.curve()[k]))
            .toArray(),
        fits.stream().mapToDouble(Fit::probability).max().orElseThrow());
  }

  /** Generalised least squares on the windows from one on. */
  private static final class Range {
    private final List<EffectiveEnergy> all;
    private final int first;
    private final double width;
    private final List<Statistic> data;
    private final RealMatrix precision;
    private final double[] ones;

    Range(List<EffectiveEnergy> all, int first, double width) {
      this.width = width;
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
      ones = DoubleStream.generate(() -> 1).limit(data.size()).toArray();
    }

    Fit oneState() {
      return fit(constant(), 0, 1, 1, ONE_STATE_PRIOR);
    }

    Fit twoStates(double delta, boolean positive) {
      double[] excess =
          all.stream().skip(first).mapToDouble(window -> window.excess(delta)).toArray();
      double[] mean = meanWeights();
      double pull = Vectors.dot(mean, excess);
      // The part of the excess that a constant cannot absorb fixes the share.
      double[] slope = precision.operate(Vectors.sum(excess, -pull, ones));
      double information = Vectors.dot(slope, excess) + 1 / (width * width);
      Statistic share = Statistic.sum(slope, data).times(1 / information);
      Statistic energy = constant().plus(-pull, share).withSystematic(pull / (information * width));
      // A negative share is noise, which moves the energy no further than none does.
      return positive && share.value() < 0
          ? fit(
              new Statistic(constant().value(), energy.deviations()),
              0,
              delta,
              2,
              1.0 / DISTANCES.length)
          : fit(energy, share.value(), delta, 2, 1.0 / DISTANCES.length);
    }

    private double[] meanWeights() {
      double[] weights = precision.operate(ones);
      return Vectors.scale(weights, 1 / Arrays.stream(weights).sum());
    }

    private Statistic constant() {
      return Statistic.sum(meanWeights(), data);
    }

    private Fit fit(Statistic energy, double share, double delta, int parameters, double prior) {
      double[] curve =
          all.stream()
              .mapToDouble(window -> energy.value() + share * window.excess(delta))
              .toArray();
      double[] residual =
          IntStream.range(0, data.size())
              .mapToDouble(k -> data.get(k).value() - curve[first + k])
              .toArray();
      double chiSquare =
          Math.max(0, Vectors.dot(residual, precision.operate(residual)))
              + share * share / (width * width);
      return new Fit(
          energy.afterFitting(data.size() - 1),
          all.get(first).from(),
          curve,
          LineFit.probability(chiSquare, data.size() - 1),
          StrictMath.log(prior) - chiSquare / 2 - parameters * (1 + CUT * first));
    }
  }
}
