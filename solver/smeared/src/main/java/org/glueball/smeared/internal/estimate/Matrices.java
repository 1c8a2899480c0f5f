package org.glueball.smeared.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.numeric.Vectors;

/** The few operations on symmetric matrices that the estimates share. */
final class Matrices {
  /**
   * Directions with less than this share of the norm are lost in the rounding of single precision.
   */
  private static final double DEPENDENT = 1e-6;

  private Matrices() {}

  /** Returns the symmetric matrix whose lower triangle is given by rows. */
  static RealMatrix symmetric(double[] triangle) {
    int size = (int) Math.sqrt(2.0 * triangle.length);
    double[][] rows = new double[size][size];
    int at = 0;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        rows[row][column] = triangle[at];
        rows[column][row] = triangle[at++];
      }
    }
    return new Array2DRowRealMatrix(rows, false);
  }

  static RealMatrix symmetric(RealMatrix matrix) {
    return matrix.add(matrix.transpose()).scalarMultiply(0.5);
  }

  /** Returns the covariances from the mean products of 1 and some quantities. */
  static RealMatrix covariances(RealMatrix products) {
    int last = products.getRowDimension() - 1;
    RealMatrix means = products.getSubMatrix(1, last, 0, 0);
    return products.getSubMatrix(1, last, 1, last).subtract(means.multiply(means.transpose()));
  }

  /** Returns the block of some consecutive rows and the same columns. */
  static RealMatrix block(RealMatrix matrix, int from, int count) {
    return matrix.getSubMatrix(from, from + count - 1, from, from + count - 1);
  }

  /** Returns a matrix in the basis of some columns. */
  static RealMatrix inBasis(RealMatrix matrix, RealMatrix columns) {
    return symmetric(columns.transpose().multiply(matrix).multiply(columns));
  }

  /**
   * Returns columns that are orthonormal under a positive matrix, and that leave out what is nearly
   * dependent.
   */
  static RealMatrix orthonormal(RealMatrix norms) {
    double[] scales = new double[norms.getRowDimension()];
    Arrays.setAll(scales, k -> 1 / Math.sqrt(Math.max(norms.getEntry(k, k), Double.MIN_NORMAL)));
    RealMatrix scaling = MatrixUtils.createRealDiagonalMatrix(scales);
    EigenDecomposition eigen = new EigenDecomposition(inBasis(norms, scaling));
    List<double[]> columns = new ArrayList<>();
    for (int k = 0; k < scales.length && eigen.getRealEigenvalue(k) > DEPENDENT; k++) {
      columns.add(
          scaling
              .operate(eigen.getEigenvector(k))
              .mapDivide(Math.sqrt(eigen.getRealEigenvalue(k)))
              .toArray());
    }
    return MatrixUtils.createRealMatrix(columns.toArray(double[][]::new)).transpose();
  }

  /** Solves a system with a positive matrix, leaving out what is nearly dependent. */
  static double[] solve(RealMatrix matrix, double[] rightSide) {
    RealMatrix columns = orthonormal(matrix);
    return columns.operate(columns.preMultiply(rightSide));
  }

  /** Returns the value of a quadratic form. */
  static double form(RealMatrix matrix, double[] vector) {
    return Vectors.dot(vector, matrix.operate(vector));
  }
}
