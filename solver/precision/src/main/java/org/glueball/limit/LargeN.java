package org.glueball.limit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Value;

/**
 * One observable of several groups at one 't Hooft coupling, divided by the power of n with which
 * it grows.
 *
 * @param values by n
 * @param power of 1/n with which its corrections begin
 */
public record LargeN(Observable observable, NavigableMap<Integer, Value> values, int power) {
  /** The groups that a limit takes. */
  public static final int FEWEST_GROUPS = 3;

  /** A value with a larger relative error says nothing about the limit. */
  private static final double ROUGHEST = 0.2;

  /**
   * The share of the last stretch that is in doubt, times the second largest n. Small groups have
   * terms that are no powers of 1/n, since n plaquettes make a singlet, and these can put three
   * values on a line that ends far from the limit.
   */
  private static final double DOUBT = 2;

  /**
   * The line {@code limit + slope / n^power}.
   *
   * @param limit with an error that covers the form of the fit
   */
  public record Line(Value limit, double slope) {}

  /**
   * Collects every observable that two or more points have, given by the n of their groups. Bounds,
   * guesses and rough values are left out, and so is a torelon, whose energy grows with the size of
   * its lattice.
   */
  public static List<LargeN> of(Map<Integer, Point> points, int power) {
    Map<Observable, NavigableMap<Integer, Value>> all = new LinkedHashMap<>();
    for (Map.Entry<Integer, Point> point : points.entrySet()) {
      int n = point.getKey();
      point
          .getValue()
          .values()
          .forEach(
              (observable, value) -> {
                if (value.relativeError() <= ROUGHEST && observable != Observable.Single.TORELON) {
                  all.computeIfAbsent(observable, unused -> new TreeMap<>())
                      .put(n, value.times(Math.pow(n, -observable.powerOfColours())));
                }
              });
    }
    all.values().removeIf(values -> values.size() < 2);
    return all.entrySet().stream()
        .map(entry -> new LargeN(entry.getKey(), entry.getValue(), power))
        .toList();
  }

  /** Returns the observable with its power of n, such as {@code A1+ / n}. */
  public String label() {
    int growth = observable.powerOfColours();
    return observable + (growth == 0 ? "" : growth == 1 ? " / n" : " / n^" + growth);
  }

  /** Returns where a group stands along the line. */
  public double position(int n) {
    return Math.pow(n, -power);
  }

  /**
   * Returns the line through all groups but the smallest, given three or more. Its error has what
   * the smallest would change, and a share of the stretch from the largest to the limit.
   */
  public Optional<Line> line() {
    if (values.size() < FEWEST_GROUPS) {
      return Optional.empty();
    }
    NavigableMap<Integer, Value> larger = values.tailMap(values.firstKey(), false);
    Line line = through(larger);
    double limit = line.limit().value();
    double bySmallest = limit - through(values).limit().value();
    double stretch = line.slope() * position(values.lastKey());
    double form = Math.hypot(bySmallest, stretch * Math.min(1, DOUBT / larger.firstKey()));
    return Optional.of(
        new Line(Value.statistical(limit, Math.hypot(line.limit().error(), form)), line.slope()));
  }

  /** All points weigh alike, since one with a tiny error still has its higher powers. */
  private Line through(Map<Integer, Value> points) {
    double mean = points.keySet().stream().mapToDouble(this::position).average().orElseThrow();
    double spread =
        points.keySet().stream().mapToDouble(n -> Math.pow(position(n) - mean, 2)).sum();
    double value = 0;
    double error = 0;
    double slope = 0;
    for (Map.Entry<Integer, Value> point : points.entrySet()) {
      double inSlope = (position(point.getKey()) - mean) / spread;
      double weight = 1.0 / points.size() - mean * inSlope;
      slope += inSlope * point.getValue().value();
      value += weight * point.getValue().value();
      error = Math.hypot(error, weight * point.getValue().error());
    }
    return new Line(Value.statistical(value, error), slope);
  }
}
