package org.glueball.internal.statistics;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.glueball.internal.numeric.Vectors;
import org.glueball.method.Value;

/**
 * A function of measurements with its linear response to each bin, so that errors know their
 * correlations (Wolff, hep-lat/0306017).
 *
 * @param deviations by their independent source: the bins of a sample, or one systematic
 *     uncertainty
 */
public record Statistic(double value, Map<Object, double[]> deviations) {
  /**
   * Returns the error. What correlation is left between neighbouring bins is measured, and added.
   */
  public double error() {
    double variance = 0;
    for (double[] bins : deviations.values()) {
      variance +=
          Vectors.dot(bins, bins)
              + 2
                  * Math.max(
                      0,
                      IntStream.range(1, bins.length)
                          .mapToDouble(k -> bins[k - 1] * bins[k])
                          .sum());
    }
    return Math.sqrt(variance);
  }

  /** Takes a value that is independent of all others. */
  public static Statistic independent(Value value) {
    return new Statistic(value.value(), Map.of()).withSystematic(value.error());
  }

  /** Returns it without the systematic errors, which no longer run would reduce. */
  public Statistic noise() {
    Map<Object, double[]> ofBins = new LinkedHashMap<>(deviations);
    ofBins.values().removeIf(bins -> bins.length == 1);
    return new Statistic(value, ofBins);
  }

  /** Returns it without its correlations. */
  public Value toValue() {
    return Value.statistical(value, error());
  }

  /** Returns the covariance with another, as if the bins were independent. */
  double covariance(Statistic other) {
    return deviations.entrySet().stream()
        .mapToDouble(
            source ->
                Vectors.dot(
                    source.getValue(),
                    other.deviations.getOrDefault(
                        source.getKey(), new double[source.getValue().length])))
        .sum();
  }

  /** Returns the coefficient of correlation with another. */
  public double correlation(Statistic other) {
    return covariance(other) / Math.sqrt(covariance(this) * other.covariance(other));
  }

  /** Returns the number of bins that it rests on. */
  int bins() {
    return deviations.values().stream().mapToInt(bins -> bins.length).sum();
  }

  /** Returns a weighted sum. */
  public static Statistic sum(double[] weights, List<Statistic> terms) {
    Map<Object, double[]> deviations = new LinkedHashMap<>();
    double value = 0;
    for (int k = 0; k < weights.length; k++) {
      double weight = weights[k];
      value += weight * terms.get(k).value;
      terms
          .get(k)
          .deviations
          .forEach(
              (source, bins) ->
                  Vectors.add(
                      deviations.computeIfAbsent(source, unused -> new double[bins.length]),
                      weight,
                      bins));
    }
    return new Statistic(value, deviations);
  }

  /** Returns a smooth function of several, whose slopes are taken by differences. */
  public static Statistic of(ToDoubleFunction<double[]> function, Statistic... arguments) {
    double[] values = Arrays.stream(arguments).mapToDouble(Statistic::value).toArray();
    double[] slopes = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      double step = 1e-6 * Math.abs(values[k]) + 1e-100;
      double[] unit = Vectors.unit(values.length, k);
      slopes[k] =
          (function.applyAsDouble(Vectors.sum(values, step, unit))
                  - function.applyAsDouble(Vectors.sum(values, -step, unit)))
              / (2 * step);
    }
    return new Statistic(
        function.applyAsDouble(values), sum(slopes, List.of(arguments)).deviations);
  }

  /** Returns the plain mean of several. */
  public static Statistic mean(List<Statistic> terms) {
    return sum(terms.stream().mapToDouble(term -> 1.0 / terms.size()).toArray(), terms);
  }

  /** Returns a multiple. */
  public Statistic times(double factor) {
    return sum(new double[] {factor}, List.of(this));
  }

  /** Returns the sum with a multiple of another. */
  public Statistic plus(double factor, Statistic other) {
    return sum(new double[] {1, factor}, List.of(this, other));
  }

  /** Returns it with a further error that is independent of all others. */
  public Statistic withSystematic(double error) {
    return withSystematic(new Object(), error);
  }

  /** Returns it with a further error, which it shares with all that name the same source. */
  public Statistic withSystematic(Object source, double error) {
    return plus(1, new Statistic(0, Map.of(source, new double[] {error})));
  }

  /**
   * Returns it less those multiples of quantities with the mean 0 that leave the least variance.
   */
  public Statistic controlledBy(List<Statistic> controls) {
    if (controls.isEmpty() || bins() < 3 * controls.size()) {
      return this;
    }
    RealMatrix inverse =
        new SingularValueDecomposition(covariances(controls)).getSolver().getInverse();
    return plus(
            -1,
            sum(
                inverse.operate(controls.stream().mapToDouble(this::covariance).toArray()),
                controls))
        .afterFitting(controls.size());
  }

  /** Weights that were fitted to the same bins make the error look smaller, and be larger. */
  Statistic afterFitting(int weights) {
    return new Statistic(
        value, times((bins() - 1.0) / Math.max(1, bins() - 1 - weights)).deviations);
  }

  static RealMatrix covariances(List<Statistic> all) {
    return MatrixUtils.createRealMatrix(
        all.stream()
            .map(one -> all.stream().mapToDouble(one::covariance).toArray())
            .toArray(double[][]::new));
  }
}
