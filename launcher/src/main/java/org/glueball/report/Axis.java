package org.glueball.report;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.glueball.theory.Numerals;

/** A linear map from a range of values to pixels, with round ticks. */
record Axis(double low, double high, double start, double end) {
  /** Covers some values with a margin. */
  static Axis covering(DoubleStream values, double start, double end) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    if (range.getCount() == 0) {
      return new Axis(0, 1, start, end);
    }
    double span = range.getMax() - range.getMin();
    double margin =
        span > 1e-6 * Math.abs(range.getMax())
            ? 0.06 * span
            : Math.max(0.05 * Math.abs(range.getMax()), 1e-9);
    return new Axis(range.getMin() - margin, range.getMax() + margin, start, end);
  }

  /** Far outside the range, pixels are capped; such points are clipped anyway. */
  double pixel(double value) {
    return start + (end - start) * Math.max(-100, Math.min(100, (value - low) / (high - low)));
  }

  boolean contains(double value) {
    return value >= low && value <= high;
  }

  Map<Double, String> ticks() {
    double decade = Math.pow(10, Math.floor(Math.log10((high - low) / 7)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(factor -> factor * decade)
            .filter(size -> (high - low) / size <= 8)
            .findFirst()
            .orElseThrow();
    Map<Double, String> ticks = new TreeMap<>();
    for (long k = (long) Math.ceil(low / step); k * step <= high; k++) {
      ticks.put(k * step, Numerals.digits(k * step, 8));
    }
    return ticks;
  }
}
