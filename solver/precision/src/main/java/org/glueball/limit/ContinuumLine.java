package org.glueball.limit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.glueball.internal.numeric.LineFit;
import org.glueball.internal.numeric.Vectors;
import org.glueball.method.Value;

/**
 * A line through values at several lattice spacings, and its end at no spacing.
 *
 * @param entries that were fitted, the finest first
 * @param limit that end, whose error covers the noise, the curvature that a line ignores, and the
 *     known biases
 * @param probability of a larger chi^2, if the line is right; a small one means that the couplings
 *     are too strong
 */
public record ContinuumLine(
    List<Entry> entries,
    Value limit,
    double slope,
    double chiSquare,
    int degreesOfFreedom,
    double probability) {
  /** A curvature is measured, and overrules its prior, as far as it exceeds this many errors. */
  private static final double SIGNIFICANT = 2;

  /**
   * One lattice.
   *
   * @param spacing the power of a in which values are linear
   * @param bias the size of a shift that all lattices have, with one sign
   */
  public record Entry(double spacing, double value, double error, double bias) {}

  /**
   * Fits three points or more.
   *
   * @param reach the spacing at which the quadratic term is expected to equal the linear one
   */
  public static ContinuumLine through(List<Entry> points, double reach) {
    double[] spacings = column(points, Entry::spacing);
    double[] errors = column(points, Entry::error);
    LineFit line = LineFit.through(spacings, column(points, Entry::value), errors);
    double[] inLimit = LineFit.weights(spacings, errors).getRow(0);
    double expected = Math.hypot(line.slope(), Math.sqrt(line.covariance().getEntry(1, 1))) / reach;
    double curvature = Math.max(expected, measuredCurvature(points));
    double byCurvature =
        curvature
            * Vectors.dot(inLimit, column(points, point -> point.spacing() * point.spacing()));
    double byBias = Vectors.dot(inLimit, column(points, Entry::bias));
    Value limit =
        Value.statistical(
            line.intercept(), Math.hypot(line.errorAt(0), Math.hypot(byCurvature, byBias)));
    return new ContinuumLine(
        points, limit, line.slope(), line.chiSquare(), line.degreesOfFreedom(), line.probability());
  }

  /** Returns the size of the quadratic coefficient of a parabola, less what noise explains. */
  private static double measuredCurvature(List<Entry> points) {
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

  private static double[] column(List<Entry> points, ToDoubleFunction<Entry> entry) {
    return points.stream().mapToDouble(entry).toArray();
  }
}
