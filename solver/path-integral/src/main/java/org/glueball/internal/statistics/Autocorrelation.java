package org.glueball.internal.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * The integrated autocorrelation time, with Wolff's automatic window (hep-lat/0306017). Independent
 * measurements have 1/2.
 */
public final class Autocorrelation {
  /** The ratio of the slowest time to the integrated one that the window allows for. */
  private static final double SLOWER = 2;

  private Autocorrelation() {}

  /** Returns the longest among the slow modes of some chains, in measurements. */
  public static double time(List<List<Bin>> chains) {
    return IntStream.range(0, chains.get(0).get(0).history().size())
        .mapToDouble(mode -> time(chains, mode))
        .max()
        .orElse(0.5);
  }

  /**
   * Tells whether the first slow mode has two peaks, between which the chains tunnel as they do at
   * a first-order transition. Its kurtosis then falls from the Gaussian 3 toward 1.
   */
  public static boolean hasTwoPeaks(List<List<Bin>> chains) {
    DescriptiveStatistics values = new DescriptiveStatistics();
    for (List<Bin> chain : chains) {
      chain.forEach(bin -> Arrays.stream(bin.history().get(0).means()).forEach(values::addValue));
    }
    return values.getN() >= 200 && 3 + values.getKurtosis() < 1.7;
  }

  private static double time(List<List<Bin>> chains, int mode) {
    List<Bin> all = chains.stream().flatMap(List::stream).toList();
    int stretch =
        all.stream()
            .mapToInt(bin -> bin.count() / bin.history().get(mode).means().length)
            .max()
            .orElseThrow();
    List<List<Bin>> whole =
        chains.stream()
            .map(bins -> bins.stream().filter(bin -> bin.count() >= stretch).toList())
            .toList();
    Function<Bin, double[]> stretches =
        bin -> Bin.History.coarsened(bin.history().get(mode).means(), bin.count() / stretch);
    List<double[]> series =
        whole.stream()
            .map(bins -> bins.stream().map(stretches).flatMapToDouble(Arrays::stream).toArray())
            .toList();
    DoubleSummaryStatistics points =
        series.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    double mean = points.getAverage();
    double single =
        whole.stream()
                    .flatMap(List::stream)
                    .mapToDouble(bin -> bin.history().get(mode).squares())
                    .sum()
                / ((double) stretch * points.getCount())
            - mean * mean;
    double variance = covariance(series, mean, 0);
    return variance > 0 && single > 0
        ? Math.max(
            0.5, integrated(series, mean, (double) points.getCount()) * stretch * variance / single)
        : 0.5;
  }

  /** Chains that sit apart never decorrelate about their common mean, and so give a long time. */
  private static double integrated(List<double[]> series, double mean, double points) {
    double variance = covariance(series, mean, 0);
    double sum = 0.5;
    int window = 0;
    boolean enough = false;
    while (!enough && window < series.get(0).length / 2) {
      sum += covariance(series, mean, ++window) / variance;
      double slowest = sum <= 0.5 ? 1e-9 : SLOWER / StrictMath.log((2 * sum + 1) / (2 * sum - 1));
      enough = StrictMath.exp(-window / slowest) < slowest / Math.sqrt(window * points);
    }
    return sum * (1 + (2 * window + 1) / points);
  }

  private static double covariance(List<double[]> series, double mean, int lag) {
    double sum = 0;
    long pairs = 0;
    for (double[] chain : series) {
      for (int k = lag; k < chain.length; k++, pairs++) {
        sum += (chain[k] - mean) * (chain[k - lag] - mean);
      }
    }
    return sum / (double) pairs;
  }
}
