package org.glueball.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The eigenvalues of least real part by restarted Arnoldi iteration (Stewart, SIAM J. Matrix Anal.
 * Appl. 23 (2001) 601), in real or complex arithmetic. ARPACK's Java port is real only.
 */
final class KrylovSchur extends Eigensolver {
  private static final int MOST_RESTARTS = 2000;

  private List<double[]> basis = new ArrayList<>();

  /** Column j holds the components of the image of basis vector j; missing ones are zero. */
  private List<Complex[]> columns = new ArrayList<>();

  KrylovSchur(LinearOperator operator, double tolerance) {
    super(operator, tolerance);
  }

  /** The size of the Krylov space for a number of eigenvalues. */
  static int depth(int count) {
    return 2 * count + 22;
  }

  @Override
  List<Complex> next(int count) {
    basis = new ArrayList<>();
    columns = new ArrayList<>();
    basis.add(randomDirection(basis));
    int depth = depth(count);
    for (int restart = 0; restart < MOST_RESTARTS; restart++) {
      while (columns.size() < depth) {
        extend();
      }
      ComplexSchur schur = new ComplexSchur(depth, this::entry);
      int wanted = schur.cut(count, depth - 1);
      if (IntStream.range(0, wanted).allMatch(k -> residual(schur, k, depth) < tolerance)) {
        schur.subspace(wanted, scalars).forEach(coordinates -> locked.add(combine(coordinates)));
        return IntStream.range(0, wanted).mapToObj(schur::eigenvalue).toList();
      }
      shrinkTo(schur.subspace(schur.cut(wanted + (depth - wanted) / 3, depth - 1), scalars));
    }
    throw new ArithmeticException("the Krylov eigensolver did not converge");
  }

  private Complex entry(int row, int column) {
    return row < columns.get(column).length ? columns.get(column)[row] : Complex.ZERO;
  }

  private void extend() {
    double[] image = operator.apply(basis.get(columns.size()));
    double scale = Vectors.norm(image);
    Complex[] components = scalars.orthogonalise(image, known(basis));
    Complex[] column = Arrays.copyOfRange(components, locked.size(), components.length + 1);
    double norm = Vectors.norm(image);
    boolean invariant = norm <= 1e-13 * scale;
    column[column.length - 1] = invariant ? Complex.ZERO : new Complex(norm);
    columns.add(column);
    basis.add(invariant ? randomDirection(basis) : Vectors.scale(image, 1 / norm));
  }

  private double residual(ComplexSchur schur, int k, int depth) {
    return entry(depth, depth - 1).multiply(schur.vector(depth - 1, k)).abs();
  }

  private double[] combine(double[] coordinates) {
    return scalars.combine(basis, coordinates);
  }

  private void shrinkTo(List<double[]> subspace) {
    int depth = columns.size();
    List<Complex[]> projected = new ArrayList<>();
    for (double[] coordinates : subspace) {
      double[] image = new double[coordinates.length];
      for (int row = 0; row < depth; row++) {
        Complex sum = Complex.ZERO;
        for (int k = 0; k < depth; k++) {
          sum = sum.add(entry(row, k).multiply(scalars.entry(coordinates, k)));
        }
        scalars.set(image, row, sum);
      }
      projected.add(
          Stream.concat(
                  subspace.stream().map(other -> scalars.dot(other, image)),
                  Stream.of(
                      entry(depth, depth - 1).multiply(scalars.entry(coordinates, depth - 1))))
              .toArray(Complex[]::new));
    }
    List<double[]> kept = new ArrayList<>(Parallel.map(subspace, this::combine));
    kept.add(basis.get(depth));
    basis = kept;
    columns = projected;
  }
}
