package org.glueball.internal.statistics;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.glueball.internal.numeric.LineFit;

/**
 * The Hamiltonian limit: a linear extrapolation in tau^2 of independent runs at some steps. The
 * weights of the line are fixed beforehand, so that noisy errors bias nothing.
 */
public record StepLimit(List<Double> steps) {
  /** The prior size of the tau^4 term at the longest step, as a share of the tau^2 term. */
  private static final double CURVATURE = 0.15;

  /**
   * A bend of this many errors overrules that prior. At fewer, noise would often swell the error.
   */
  private static final double SIGNIFICANT = 3;

  /**
   * Returns the limit. Three runs also measure the tau^4 term, which counts as far as they fix it
   * better than its prior does.
   */
  public Statistic of(List<Statistic> values) {
    double[] weights = lineWeights();
    Statistic line = Statistic.sum(weights, values);
    if (steps.size() < 3) {
      return line;
    }
    double[] parabola =
        IntStream.range(0, steps.size())
            .mapToDouble(
                k ->
                    IntStream.range(0, steps.size())
                        .filter(j -> j != k)
                        .mapToDouble(j -> square(j) / (square(j) - square(k)))
                        .reduce(1, (one, other) -> one * other))
            .toArray();
    Statistic bend = Statistic.sum(parabola, values).plus(-1, line);
    int longest = steps.indexOf(Collections.max(steps));
    double lever =
        IntStream.range(0, weights.length)
            .mapToDouble(k -> weights[k] * Math.pow(square(k) / square(longest), 2))
            .sum();
    double noise = bend.error() * bend.error();
    double prior =
        Math.max(
            Math.pow(CURVATURE * lever * (values.get(longest).value() - line.value()), 2),
            bend.value() * bend.value() - SIGNIFICANT * SIGNIFICANT * noise);
    double trust = prior > 0 ? prior / (prior + noise) : 0;
    return line.plus(trust, bend).withSystematic((1 - trust) * Math.sqrt(prior));
  }

  /** Returns the time step that the values belong to; 0 if several are extrapolated. */
  public double remainingStep() {
    return steps.size() == 1 ? steps.get(0) : 0;
  }

  private double[] lineWeights() {
    return steps.size() == 1
        ? new double[] {1}
        : LineFit.weights(
                IntStream.range(0, steps.size()).mapToDouble(this::square).toArray(),
                steps.stream().mapToDouble(step -> 1).toArray())
            .getRow(0);
  }

  private double square(int run) {
    return steps.get(run) * steps.get(run);
  }
}
