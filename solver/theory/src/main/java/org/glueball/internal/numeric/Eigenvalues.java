package org.glueball.internal.numeric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The lowest eigenvalues of a non-symmetric operator: dense when small, by Davidson when large, and
 * by Arnoldi in between or where Davidson stalls.
 */
public final class Eigenvalues {
  /** The residual to which levels are computed. */
  public static final double PRECISE = 1e-10;

  /** Below this, Davidson's small eigenproblem in every step costs more than it saves. */
  private static final int LARGEST_ARNOLDI = 2000;

  private static final int LARGEST_DENSE = 80;

  /** Rounding splits a defective real eigenvalue by about this much. */
  private static final double REAL_WITHIN = 1e-7;

  private static final Comparator<Complex> BY_REAL_PART =
      Comparator.comparingDouble(Complex::getReal);

  private Eigenvalues() {}

  /**
   * An eigenvector of norm one. It may be complex even if the operator is real.
   *
   * @param vector each real part just before its imaginary part
   * @param residual the norm of its image minus its multiple
   */
  public record Eigenvector(Complex value, double[] vector, double residual) {}

  /**
   * Eigenvalues, and an orthonormal basis of their invariant subspace; none stands for all of it.
   */
  record Found(List<Complex> values, List<double[]> subspace) {}

  /**
   * Returns up to {@code count} eigenvalues by ascending real part, with their multiplicity. Of a
   * conjugate pair, the one with positive imaginary part comes first.
   *
   * @throws ArithmeticException if the iteration does not converge
   */
  public static List<Complex> lowest(LinearOperator operator, int count, double tolerance) {
    List<Complex> found = find(operator, count, tolerance).values();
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

  /** Returns the eigenvectors of the lowest eigenvalues, in the order of those. */
  public static List<Eigenvector> vectors(LinearOperator operator, List<Complex> lowest) {
    Scalars scalars = operator.scalars();
    List<double[]> found = find(operator, lowest.size() + 1, PRECISE).subspace();
    List<double[]> basis =
        found.isEmpty()
            ? IntStream.range(0, operator.size())
                .mapToObj(k -> Vectors.unit(operator.size() * scalars.width(), k * scalars.width()))
                .toList()
            : found;
    List<double[]> images = basis.stream().map(operator::apply).toList();
    ComplexSchur schur =
        new ComplexSchur(
            basis.size(), (row, column) -> scalars.dot(basis.get(row), images.get(column)));
    List<Integer> unused = new ArrayList<>(IntStream.range(0, basis.size()).boxed().toList());
    List<Eigenvector> vectors = new ArrayList<>();
    for (Complex value : lowest) {
      Integer nearest =
          Collections.min(
              unused, Comparator.comparingDouble(k -> schur.eigenvalue(k).subtract(value).abs()));
      unused.remove(nearest);
      double[] vector = new double[2 * operator.size()];
      double[] defect = new double[vector.length];
      Complex[] coordinates = schur.eigenvector(nearest);
      for (int k = 0; k < coordinates.length; k++) {
        Scalars.COMPLEX.add(vector, coordinates[k], scalars.asComplex(basis.get(k)));
        Scalars.COMPLEX.add(defect, coordinates[k], scalars.asComplex(images.get(k)));
      }
      Scalars.COMPLEX.add(defect, value.negate(), vector);
      double norm = Vectors.norm(vector);
      vectors.add(
          new Eigenvector(value, Vectors.scale(vector, 1 / norm), Vectors.norm(defect) / norm));
    }
    return vectors;
  }

  private static Found find(LinearOperator operator, int count, double tolerance) {
    if (operator.size() <= Math.max(LARGEST_DENSE, 2 * KrylovSchur.depth(count))) {
      return new Found(dense(operator), List.of());
    }
    if (operator.size() > LARGEST_ARNOLDI) {
      try {
        return iterate(new Davidson(operator, tolerance), count);
      } catch (ArithmeticException stalled) {
        return iterate(new KrylovSchur(operator, tolerance), count);
      }
    }
    return iterate(new KrylovSchur(operator, tolerance), count);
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

  static Found iterate(Eigensolver solver, int count) {
    LinearOperator operator = solver.operator;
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
        return new Found(dense(operator), List.of());
      }
    }
    return new Found(found, solver.locked);
  }
}
