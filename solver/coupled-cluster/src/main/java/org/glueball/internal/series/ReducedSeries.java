package org.glueball.internal.series;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A series as {@code x^leadingPower} times one in t, where t is x, or x^2 if the series has only
 * every second power.
 */
public record ReducedSeries(int leadingPower, int stride, double[] coefficients) {
  /** Takes the coefficients by power of x. */
  public static ReducedSeries of(List<Double> series) {
    int leading =
        IntStream.range(0, series.size()).filter(k -> series.get(k) != 0).findFirst().orElse(0);
    int stride =
        IntStream.range(leading, series.size())
                .allMatch(k -> (k - leading) % 2 == 0 || series.get(k) == 0)
            ? 2
            : 1;
    return new ReducedSeries(
        leading,
        stride,
        IntStream.iterate(leading, k -> k < series.size(), k -> k + stride)
            .mapToDouble(series::get)
            .toArray());
  }
}
