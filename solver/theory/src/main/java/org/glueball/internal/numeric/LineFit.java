package org.glueball.internal.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.special.Gamma;

/**
 * A straight line through independent points, by weighted least squares.
 *
 * @param covariance of the intercept and the slope
 */
public record LineFit(
    double intercept, double slope, RealMatrix covariance, double chiSquare, int degreesOfFreedom) {
  /** Fits three points or more. */
  public static LineFit through(double[] x, double[] y, double[] errors) {
    RealMatrix weights = weights(x, errors);
    double[] line = weights.operate(y);
    RealMatrix scaled = weights.multiply(MatrixUtils.createRealDiagonalMatrix(errors));
    return new LineFit(
        line[0],
        line[1],
        scaled.multiply(scaled.transpose()),
        IntStream.range(0, x.length)
            .mapToDouble(k -> Math.pow((y[k] - line[0] - line[1] * x[k]) / errors[k], 2))
            .sum(),
        x.length - 2);
  }

  /** Returns the two rows that turn the values of points into the intercept and the slope. */
  public static RealMatrix weights(double[] x, double[] errors) {
    RealMatrix scale =
        MatrixUtils.createRealDiagonalMatrix(
            Arrays.stream(errors).map(error -> 1 / error).toArray());
    RealMatrix design =
        scale.multiply(
            MatrixUtils.createRealMatrix(
                Arrays.stream(x)
                    .mapToObj(value -> new double[] {1, value})
                    .toArray(double[][]::new)));
    return new SingularValueDecomposition(design).getSolver().solve(scale);
  }

  /** Returns the error of the line at some x. */
  public double errorAt(double x) {
    double[] point = {1, x};
    return Math.sqrt(Vectors.dot(point, covariance.operate(point)));
  }

  /** Returns the p-value. */
  public double probability() {
    return probability(chiSquare, degreesOfFreedom);
  }

  public static double probability(double chiSquare, int degreesOfFreedom) {
    return Double.isFinite(chiSquare)
        ? Gamma.regularizedGammaQ(degreesOfFreedom / 2.0, chiSquare / 2)
        : 0;
  }
}
