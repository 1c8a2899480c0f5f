package org.glueball.internal.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.glueball.api.ComplexMatrix;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;

/**
 * Splits a unitary representation of a finite group where no basis is real. A vector holds each
 * real part before its imaginary part.
 *
 * @param matrices one for each element
 */
record ComplexRepresentation(List<ComplexMatrix> matrices) {
  private static final double SAME = 1e-7;

  /**
   * Returns the matrices of some elements in each eigenspace of a generic projector that is
   * averaged over the group. Those are irreps.
   */
  List<List<ComplexMatrix>> parts(List<Integer> elements) {
    int size = 2 * matrices.get(0).size();
    double[] generic = new SplittableRandom(1).doubles(size, -1, 1).toArray();
    RealMatrix commuting = MatrixUtils.createRealMatrix(size, size);
    for (ComplexMatrix matrix : matrices) {
      for (Complex phase : List.of(Complex.ONE, Complex.I)) {
        double[] image = new double[size];
        Scalars.COMPLEX.add(image, phase, times(matrix, generic));
        RealVector vector = MatrixUtils.createRealVector(image);
        commuting = commuting.add(vector.outerProduct(vector));
      }
    }
    EigenDecomposition eigen =
        new EigenDecomposition(commuting.scalarMultiply(1.0 / matrices.size()));
    List<List<ComplexMatrix>> parts = new ArrayList<>();
    for (int from = 0, to = 1; from < size && eigen.getRealEigenvalue(from) > SAME; from = to++) {
      while (to < size
          && eigen.getRealEigenvalue(from) - eigen.getRealEigenvalue(to) < 1e-3 * SAME) {
        to++;
      }
      List<double[]> basis =
          Scalars.COMPLEX.span(Arrays.copyOfRange(eigen.getVT().getData(), from, to));
      parts.add(
          elements.stream().map(element -> restricted(matrices.get(element), basis)).toList());
    }
    return parts;
  }

  /**
   * Returns, row by row, the isometry onto one copy of an irrep. It comes from the projection
   * operators of the irrep's first column.
   */
  double[] coefficients(List<ComplexMatrix> irrep, int copy) {
    int size = matrices.get(0).size();
    double[][] projected = new double[size][];
    Arrays.setAll(projected, k -> project(irrep, 0, Vectors.unit(2 * size, 2 * k)));
    double[] first = Scalars.COMPLEX.span(projected).get(copy);
    double[] rows =
        IntStream.range(0, irrep.get(0).size())
            .mapToObj(state -> project(irrep, state, first))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    Arrays.setAll(rows, k -> k % 2 == 0 ? rows[k] : -rows[k]);
    return rows;
  }

  private double[] project(List<ComplexMatrix> irrep, int state, double[] vector) {
    double[] sum = new double[vector.length];
    for (int g = 0; g < irrep.size(); g++) {
      Scalars.COMPLEX.add(
          sum,
          new Complex(irrep.get(g).real()[state][0], -irrep.get(g).imaginary()[state][0]),
          times(matrices.get(g), vector));
    }
    return Vectors.scale(sum, (double) irrep.get(0).size() / irrep.size());
  }

  private static ComplexMatrix restricted(ComplexMatrix matrix, List<double[]> basis) {
    ComplexMatrix part = ComplexMatrix.of(new double[basis.size()][basis.size()]);
    for (int column = 0; column < basis.size(); column++) {
      double[] image = times(matrix, basis.get(column));
      for (int row = 0; row < basis.size(); row++) {
        Complex entry = Scalars.COMPLEX.dot(basis.get(row), image);
        part.real()[row][column] = entry.getReal();
        part.imaginary()[row][column] = entry.getImaginary();
      }
    }
    return part;
  }

  private static double[] times(ComplexMatrix matrix, double[] vector) {
    double[] image = new double[vector.length];
    for (int i = 0; i < matrix.size(); i++) {
      for (int j = 0; j < matrix.size(); j++) {
        image[2 * i] +=
            matrix.real()[i][j] * vector[2 * j] - matrix.imaginary()[i][j] * vector[2 * j + 1];
        image[2 * i + 1] +=
            matrix.real()[i][j] * vector[2 * j + 1] + matrix.imaginary()[i][j] * vector[2 * j];
      }
    }
    return image;
  }
}
