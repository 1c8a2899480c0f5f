package org.glueball.analysis;

import java.util.Optional;
import java.util.stream.DoubleStream;

/** Several estimates of one number: their median and their extremes. It is no error bar. */
public record Spread(int count, double median, double low, double high) {
  /** Returns the spread of some values, if there are any. */
  public static Optional<Spread> of(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int count = sorted.length;
    return count == 0
        ? Optional.empty()
        : Optional.of(
            new Spread(
                count,
                (sorted[(count - 1) / 2] + sorted[count / 2]) / 2,
                sorted[0],
                sorted[count - 1]));
  }
}
