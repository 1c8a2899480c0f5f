package org.glueball.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.api.CellSymmetry;
import org.glueball.api.IntMatrix;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;

/**
 * The axes and the origin to which the names of irreps refer. They follow from the positions of the
 * sites and links, whatever basis, origin, unit and order of sites those were given in.
 */
public record Geometry(UnitCell cell, int periodic) {
  private static final double SAME = 1e-6;

  /** Centres of symmetry lie at halves, thirds or quarters of a translation from each other. */
  private static final int TWELFTHS = 12;

  /**
   * Returns the translations, in fractions of the basis, that map the lattice to itself: one for
   * each primitive cell in the cell.
   */
  public List<double[]> translations() {
    return new CellSymmetry(cell, periodic).translations(IntMatrix.identity(cell.dimension()));
  }

  /**
   * Returns the shortest translations of the lattice as columns, the one nearest to the x axis
   * first.
   */
  public RealMatrix primitiveAxes() {
    return axes(translations());
  }

  /** Returns the same among whole multiples of the basis vectors. */
  public RealMatrix cellAxes() {
    return axes(List.of(new double[cell.dimension()]));
  }

  private RealMatrix axes(List<double[]> fractions) {
    List<double[]> candidates =
        fractions.stream()
            .flatMap(this::nearby)
            .sorted(
                (one, other) -> {
                  double ratio = length(one) / length(other);
                  return Math.abs(ratio - 1) > SAME
                      ? Double.compare(ratio, 1)
                      : byDirection(one, other);
                })
            .filter(vector -> Vectors.norm(vector) > SAME)
            .toList();
    List<double[]> chosen = new ArrayList<>();
    List<double[]> span = new ArrayList<>();
    for (double[] candidate : candidates) {
      double[] rest = direction(candidate);
      Scalars.REAL.orthogonalise(rest, span);
      if (Vectors.norm(rest) > 1e-4) {
        span.add(Vectors.scale(rest, 1 / Vectors.norm(rest)));
        chosen.add(candidate);
      }
    }
    chosen.sort(this::byDirection);
    IntStream.range(periodic, cell.dimension())
        .forEach(axis -> chosen.add(Vectors.unit(cell.dimension(), axis)));
    return MatrixUtils.createRealMatrix(chosen.toArray(double[][]::new)).transpose();
  }

  /**
   * Returns the standard centre of a point group, as seen from the present origin: a site if one
   * will do, and otherwise the point farthest from the sites.
   */
  public double[] centre(List<IntMatrix> rotations) {
    IntMatrix reduced = reduced();
    double[] best = new double[cell.dimension()];
    double[] least = rank(distances(rotations, best));
    for (double[] point :
        grid(TWELFTHS, 0)
            .map(steps -> Vectors.scale(reduced.times(steps), 1.0 / TWELFTHS))
            .toList()) {
      if (rotations.stream()
          .allMatch(rotation -> Cells.isWhole(Vectors.sum(rotation.times(point), -1, point)))) {
        double[] rank = rank(distances(rotations, point));
        if (compare(rank, least) < 0) {
          best = point;
          least = rank;
        }
      }
    }
    return best;
  }

  private static double[] rank(double[] distances) {
    return DoubleStream.concat(
            DoubleStream.of(distances[0] < SAME ? 0 : 1),
            Arrays.stream(distances).map(distance -> -distance))
        .toArray();
  }

  /** How far the rotations about a point move the nearest copy of each site, in ascending order. */
  private double[] distances(List<IntMatrix> rotations, double[] point) {
    double unit = length(reduced().times(Vectors.unit(cell.dimension(), 0)));
    DoubleStream.Builder distances = DoubleStream.builder();
    for (List<Double> site : cell.sites()) {
      double[] position =
          IntStream.range(0, point.length).mapToDouble(i -> site.get(i) - point[i]).toArray();
      distances.add(
          nearby(position).mapToDouble(copy -> travel(rotations, copy)).min().orElseThrow() / unit);
    }
    return distances.build().sorted().toArray();
  }

  /** How far some rotations move a point, in all. */
  private double travel(List<IntMatrix> rotations, double[] point) {
    return rotations.stream()
        .mapToDouble(rotation -> length(Vectors.sum(rotation.times(point), -1, point)))
        .sum();
  }

  /** Returns the copies of a point in the cells around the origin. */
  public Stream<double[]> nearby(double[] point) {
    IntMatrix reduced = reduced();
    double[] inside = reduced.inverse().times(point);
    IntStream.range(0, periodic).forEach(axis -> inside[axis] -= Math.rint(inside[axis]));
    return grid(5, -2).map(steps -> reduced.times(Vectors.sum(inside, 1, steps)));
  }

  /** Returns the Cartesian length of a vector that is given in fractions of the basis. */
  public double length(double[] vector) {
    return Vectors.norm(cell.cartesian(vector));
  }

  /** Returns the Cartesian distance between two sites. */
  public double distance(Site one, Site other) {
    return length(Vectors.sum(cell.position(one), -1, cell.position(other)));
  }

  private Stream<double[]> grid(int width, int first) {
    double[][] points = new double[(int) Math.pow(width, periodic)][cell.dimension()];
    for (int code = 0; code < points.length; code++) {
      for (int axis = 0; axis < periodic; axis++) {
        points[code][axis] = first + code / (int) Math.pow(width, axis) % width;
      }
    }
    return Arrays.stream(points);
  }

  private IntMatrix reduced() {
    return new CellSymmetry(cell, periodic).reducedBasis();
  }

  private double[] direction(double[] vector) {
    return Vectors.scale(cell.cartesian(vector), 1 / length(vector));
  }

  private int byDirection(double[] one, double[] other) {
    return compare(direction(other), direction(one));
  }

  /** Orders lists of numbers by the first that differ by more than rounding. */
  public static int compare(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .filter(i -> Math.abs(one[i] - other[i]) > SAME)
        .map(i -> Double.compare(one[i], other[i]))
        .findFirst()
        .orElse(0);
  }
}
