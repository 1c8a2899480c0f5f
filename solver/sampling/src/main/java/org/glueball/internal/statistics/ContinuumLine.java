package org.glueball.internal.statistics;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.glueball.internal.numeric.Vectors;

/**
 * A line through values at several lattice spacings, and its end at no spacing.
 *
 * @param error of that end: the noise, the curvature that a line ignores, and the known biases
 */
public record ContinuumLine(LineFit line, double error) {
  /** A curvature is measured, and overrules its prior, as far as it exceeds this many errors. */
  private static final double SIGNIFICANT = 2;

  /**
   * One lattice.
   *
   * @param spacing the power of a in which values are linear
   * @param bias the size of a shift that all lattices have, with one sign
   */
  public record Point(double spacing, double value, double error, double bias) {}

  /**
   * Fits three points or more.
   *
   * @param reach the spacing at which the quadratic term is expected to equal the linear one
   */
  public static ContinuumLine through(List<Point> points, double reach) {
    double[] spacings = column(points, Point::spacing);
    double[] errors = column(points, Point::error);
    LineFit line = LineFit.through(spacings, column(points, Point::value), errors);
    double[] inLimit = LineFit.weights(spacings, errors).getRow(0);
    double expected = Math.hypot(line.slope(), Math.sqrt(line.covariance().getEntry(1, 1))) / reach;
    double curvature = Math.max(expected, measuredCurvature(points));
    double byCurvature =
        curvature
            * Vectors.dot(inLimit, column(points, point -> point.spacing() * point.spacing()));
    double byBias = Vectors.dot(inLimit, column(points, Point::bias));
    return new ContinuumLine(line, Math.hypot(line.errorAt(0), Math.hypot(byCurvature, byBias)));
  }

  /** Returns the size of the quadratic coefficient of a parabola, less what noise explains. */
  private static double measuredCurvature(List<Point> points) {
    RealMatrix design = MatrixUtils.createRealMatrix(points.size(), 3);
    for (int k = 0; k < points.size(); k++) {
      double spacing = points.get(k).spacing();
      design.setRow(
          k,
          Vectors.scale(new double[] {1, spacing, spacing * spacing}, 1 / points.get(k).error()));
    }
    double[] weights = new SingularValueDecomposition(design).getSolver().getInverse().getRow(2);
    double curvature = Vectors.dot(weights, column(points, point -> point.value() / point.error()));
    return Math.sqrt(
        Math.max(
            0, curvature * curvature - SIGNIFICANT * SIGNIFICANT * Vectors.dot(weights, weights)));
  }

  private static double[] column(List<Point> points, ToDoubleFunction<Point> entry) {
    return points.stream().mapToDouble(entry).toArray();
  }
}
