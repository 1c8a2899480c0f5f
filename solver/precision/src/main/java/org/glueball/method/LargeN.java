package org.glueball.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.glueball.analysis.Measurement;

/**
 * One observable of several groups at one 't Hooft coupling, divided by the power of n with which
 * it grows.
 *
 * @param values by n
 */
public record LargeN(Observable observable, NavigableMap<Integer, Value> values) {
  /**
   * Collects every observable that two or more points have, given by the n of their groups. Bounds
   * are left out.
   */
  public static List<LargeN> of(Map<Integer, Point> points) {
    Map<Observable, NavigableMap<Integer, Value>> all = new LinkedHashMap<>();
    points.forEach(
        (n, point) ->
            point
                .values()
                .forEach(
                    (observable, value) -> {
                      if (!value.is(Mark.UPPER_BOUND)) {
                        all.computeIfAbsent(observable, unused -> new TreeMap<>())
                            .put(n, value.times(Math.pow(n, -observable.powerOfColours())));
                      }
                    }));
    all.values().removeIf(values -> values.size() < 2);
    return all.entrySet().stream()
        .map(entry -> new LargeN(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** Returns the observable with its power of n, such as {@code A1+ / n}. */
  public String label() {
    int power = observable.powerOfColours();
    return observable + (power == 0 ? "" : power == 1 ? " / n" : " / n^" + power);
  }

  /**
   * Returns the end of a line in 1/n^2, given three groups or more. The line leaves out the
   * smallest n, and what that would change counts as the error from higher powers.
   */
  public Optional<Measurement> limit() {
    if (values.size() < 3) {
      return Optional.empty();
    }
    Measurement larger = intercept(values.tailMap(values.firstKey(), false));
    return Optional.of(
        new Measurement(
            larger.value(),
            Math.hypot(larger.error(), larger.value() - intercept(values).value())));
  }

  /** All points weigh alike, since one with a tiny error still has its higher powers. */
  private static Measurement intercept(Map<Integer, Value> points) {
    double mean = points.keySet().stream().mapToDouble(n -> 1.0 / (n * n)).average().orElseThrow();
    double spread =
        points.keySet().stream().mapToDouble(n -> Math.pow(1.0 / (n * n) - mean, 2)).sum();
    double value = 0;
    double error = 0;
    for (Map.Entry<Integer, Value> point : points.entrySet()) {
      double weight = 1.0 / points.size() - mean * (Math.pow(point.getKey(), -2) - mean) / spread;
      value += weight * point.getValue().value();
      error = Math.hypot(error, weight * point.getValue().error());
    }
    return new Measurement(value, error);
  }
}
