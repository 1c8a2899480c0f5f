package org.glueball.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.glueball.api.Refusal;
import org.glueball.engine.Momentum;
import org.glueball.engine.Theory;

/**
 * A momentum at which levels are wanted.
 *
 * @param name the lattice's name for it, or empty
 */
public record Waypoint(Momentum momentum, String name) {
  /** Returns a momentum without a name. */
  public static Waypoint of(Momentum momentum) {
    return new Waypoint(momentum, "");
  }

  /** Returns a named point of the Brillouin zone. */
  public static Waypoint named(Theory theory, String name) {
    Map<String, List<Double>> points = new TreeMap<>(theory.lattice().namedMomenta());
    if (!points.containsKey(name)) {
      throw new Refusal(
          "unknown point '" + name + "'; known: " + String.join(", ", points.keySet()));
    }
    return new Waypoint(new Momentum(requireNonNull(points.get(name))), name);
  }

  /** Returns the straight path through some named points, with a number of steps on each leg. */
  public static List<Waypoint> path(Theory theory, List<String> corners, int steps) {
    List<Waypoint> points = new ArrayList<>(List.of(named(theory, corners.get(0))));
    for (int leg = 1; leg < corners.size(); leg++) {
      List<Double> from = named(theory, corners.get(leg - 1)).momentum().fractions();
      Waypoint end = named(theory, corners.get(leg));
      for (int step = 1; step < steps; step++) {
        double share = (double) step / steps;
        List<Double> to = end.momentum().fractions();
        List<Double> between =
            IntStream.range(0, from.size())
                .mapToObj(k -> from.get(k) + share * (to.get(k) - from.get(k)))
                .toList();
        points.add(of(new Momentum(between)));
      }
      points.add(end);
    }
    return points;
  }
}
