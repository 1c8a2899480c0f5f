package org.glueball.internal.legacy;

import java.util.List;
import java.util.stream.IntStream;
import org.glueball.internal.numeric.Vectors;

/**
 * The limit of a measurement as the time step goes to zero, from independent runs; its error is of
 * order tau^2.
 */
record StepLine(List<Double> steps) {
  /**
   * Returns the end of a straight line in tau^2. The weights are fixed beforehand, so that noisy
   * errors bias nothing.
   */
  Value linear(List<Value> values) {
    return combined(lineWeights(), values);
  }

  /** Returns the same, with any curvature that three runs show beyond doubt added to the error. */
  Value withCurvature(List<Value> values) {
    Value line = linear(values);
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
    Value bend = combined(Vectors.sum(parabola, -1, lineWeights()), values);
    return new Value(
        line.value(),
        Math.sqrt(
            line.error() * line.error()
                + Math.max(0, bend.value() * bend.value() - 4 * bend.error() * bend.error())));
  }

  /** Returns the mean over the runs, for a difference in which the step hardly matters. */
  Value pooled(List<Value> values) {
    return combined(shares(), values);
  }

  /** A run of as many slices covers more time with a longer step. */
  double[] shares() {
    double total = steps.stream().mapToDouble(step -> step).sum();
    return steps.stream().mapToDouble(step -> step / total).toArray();
  }

  double[] lineWeights() {
    double[] shares = shares();
    double centre = IntStream.range(0, shares.length).mapToDouble(k -> shares[k] * square(k)).sum();
    double variance =
        IntStream.range(0, shares.length)
            .mapToDouble(k -> shares[k] * Math.pow(square(k) - centre, 2))
            .sum();
    return shares.length == 1
        ? shares
        : IntStream.range(0, shares.length)
            .mapToDouble(k -> shares[k] * (1 - centre * (square(k) - centre) / variance))
            .toArray();
  }

  private double square(int run) {
    return steps.get(run) * steps.get(run);
  }

  private static Value combined(double[] weights, List<Value> values) {
    return Value.sum(
        IntStream.range(0, weights.length)
            .mapToObj(
                k ->
                    new Value(
                        weights[k] * values.get(k).value(),
                        Math.abs(weights[k]) * values.get(k).error()))
            .toList());
  }
}
