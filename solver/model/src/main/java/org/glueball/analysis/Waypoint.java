package org.glueball.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.api.Refusal;
import org.glueball.api.UnitCell;
import org.glueball.engine.Momentum;
import org.glueball.internal.numeric.Vectors;
import org.glueball.theory.GaugeTheory;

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
  public static Waypoint named(GaugeTheory theory, String name) {
    Map<String, List<Double>> points = new TreeMap<>(theory.lattice().namedMomenta());
    if (!points.containsKey(name)) {
      throw new Refusal(
          "unknown point '" + name + "'; known: " + String.join(", ", points.keySet()));
    }
    return new Waypoint(new Momentum(requireNonNull(points.get(name))), name);
  }

  /** Returns the straight path through some named points, with a number of steps on each leg. */
  public static List<Waypoint> path(GaugeTheory theory, List<String> corners, int steps) {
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

  /**
   * Returns how far each point of a path lies from its start, in radians per unit of the lattice's
   * coordinates.
   */
  public static List<Double> lengthsAlong(GaugeTheory theory, List<Waypoint> path) {
    int periodic = theory.dimension();
    UnitCell cell = theory.lattice().unitCell();
    double[][] vectors = new double[periodic][];
    Arrays.setAll(vectors, axis -> cell.cartesian(Vectors.unit(cell.dimension(), axis)));
    RealMatrix basis = MatrixUtils.createRealMatrix(vectors);
    RealMatrix reciprocalMetric = MatrixUtils.inverse(basis.multiply(basis.transpose()));
    List<Double> lengths = new ArrayList<>(List.of(0.0));
    for (int k = 1; k < path.size(); k++) {
      List<Double> from = path.get(k - 1).momentum().fractions();
      List<Double> to = path.get(k).momentum().fractions();
      double[] step =
          IntStream.range(0, periodic).mapToDouble(axis -> to.get(axis) - from.get(axis)).toArray();
      lengths.add(
          lengths.get(k - 1)
              + 2 * Math.PI * Math.sqrt(Vectors.dot(step, reciprocalMetric.operate(step))));
    }
    return lengths;
  }
}
