package org.glueball.analysis;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Bounds on the potential at distances that a truncation does not reach along.
 *
 * <p>The functions of an order cover a few plaquettes, so they put one fluctuation on a string
 * where a long string has many. All orders then agree on a force that rises with R. The true
 * potential is concave, so its force stays below the one at a short distance, and falls from there
 * no faster than a Coulomb force does.
 */
final class LongStrings {
  /** The longest distance, in cells, at which the orders themselves show their error. */
  private static final int SHORT = 3;

  private LongStrings() {}

  /** Returns the distances that must be computed to judge some others. */
  static List<Integer> neededFor(List<Integer> distances) {
    boolean anyLong = distances.stream().anyMatch(distance -> distance > SHORT);
    return anyLong ? List.of(SHORT - 2, SHORT - 1, SHORT) : List.of();
  }

  /** Returns a quantity as it would be if long strings went on with the force of short ones. */
  static Quantity upperBound(Quantity quantity) {
    return point -> quantity.at(continued(point, 0));
  }

  /**
   * Returns it as it would be if that force fell at once by all that a Coulomb force has left to
   * fall.
   */
  static Quantity lowerBound(Quantity quantity) {
    return point -> quantity.at(continued(point, 0.5));
  }

  private static Outcome.Solved continued(Outcome.Solved point, double shareOfLastFall) {
    Map<Integer, Double> potential = new TreeMap<>(point.potential());
    potential.keySet().removeIf(distance -> distance > SHORT);
    Double first = point.shortStrings().get(SHORT - 2);
    Double second = point.shortStrings().get(SHORT - 1);
    Double third = point.shortStrings().get(SHORT);
    if (first != null && second != null && third != null) {
      double force = third - second - shareOfLastFall * Math.max(0, 2 * second - first - third);
      for (int distance : point.potential().keySet()) {
        potential.putIfAbsent(distance, third + (distance - SHORT) * force);
      }
    }
    return new Outcome.Solved(
        point.coupling(),
        point.vacuum(),
        point.plaquette(),
        point.levelsByWaypoint(),
        point.omissions(),
        point.loops(),
        potential,
        potential);
  }
}
