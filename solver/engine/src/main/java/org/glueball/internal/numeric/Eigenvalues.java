package org.glueball.internal.numeric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** The lowest eigenvalues of a non-symmetric operator: dense when small, by Krylov when large. */
public final class Eigenvalues {
  private static final int LARGEST_DENSE = 80;

  /** Rounding splits a defective real eigenvalue by about this much. */
  private static final double REAL_WITHIN = 1e-7;

  private static final Comparator<Complex> BY_REAL_PART =
      Comparator.comparingDouble(Complex::getReal);

  private Eigenvalues() {}

  /**
   * Returns up to {@code count} eigenvalues by ascending real part, with their multiplicity. Of a
   * conjugate pair, the one with positive imaginary part comes first.
   *
   * @throws ArithmeticException if the iteration does not converge
   */
  public static List<Complex> lowest(LinearOperator operator, int count) {
    List<Complex> found =
        operator.size() <= Math.max(LARGEST_DENSE, 2 * KrylovSchur.depth(count))
            ? dense(operator)
            : krylov(operator, count);
    List<Complex> sorted = new ArrayList<>();
    for (Complex value : found.stream().sorted(BY_REAL_PART).toList()) {
      Complex clean =
          Math.abs(value.getImaginary()) < REAL_WITHIN ? new Complex(value.getReal()) : value;
      int last = sorted.size() - 1;
      if (clean.getImaginary() > 0
          && last >= 0
          && sorted.get(last).conjugate().subtract(clean).abs() < REAL_WITHIN) {
        sorted.set(last, clean);
        sorted.add(clean.conjugate());
      } else {
        sorted.add(clean);
      }
    }
    return sorted.stream().limit(count).toList();
  }

  static List<Complex> dense(LinearOperator operator) {
    int size = operator.size();
    int width = operator.scalars().width();
    double[][] columns =
        IntStream.range(0, size)
            .mapToObj(k -> operator.apply(Vectors.unit(size * width, k * width)))
            .toArray(double[][]::new);
    if (operator.scalars() == Scalars.REAL && size > 0) {
      var decomposition = DecompositionFactory_DDRM.eig(size, false, false);
      if (decomposition.decompose(new DMatrixRMaj(columns))) {
        return IntStream.range(0, size)
            .mapToObj(decomposition::getEigenvalue)
            .map(value -> new Complex(value.getReal(), value.getImaginary()))
            .toList();
      }
    }
    ComplexSchur schur =
        new ComplexSchur(size, (row, column) -> operator.scalars().entry(columns[column], row));
    return IntStream.range(0, size).mapToObj(schur::eigenvalue).toList();
  }

  static List<Complex> krylov(LinearOperator operator, int count) {
    KrylovSchur solver = new KrylovSchur(operator);
    List<Complex> found = new ArrayList<>(solver.next(count));
    // Search the complement until nothing in it lies below the last level; a second copy of the
    // only level asked for would change nothing.
    boolean complete = count == 1;
    while (!complete) {
      found.sort(BY_REAL_PART);
      List<Complex> more = solver.next(1);
      complete =
          found.size() >= count && more.get(0).getReal() > found.get(count - 1).getReal() - 1e-9;
      found.addAll(more);
      if (!complete && found.size() + KrylovSchur.depth(1) >= operator.size()) {
        return dense(operator);
      }
    }
    return found;
  }
}
