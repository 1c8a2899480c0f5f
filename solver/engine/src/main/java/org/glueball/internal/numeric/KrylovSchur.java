package org.glueball.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The eigenvalues of least real part by restarted Arnoldi iteration (Stewart, SIAM J. Matrix Anal.
 * Appl. 23 (2001) 601), in real or complex arithmetic.
 *
 * <p>One start vector sees one copy of a repeated eigenvalue. So each call locks what it found, and
 * the next starts afresh in the orthogonal complement. ARPACK's Java port is real only.
 */
final class KrylovSchur {
  private static final double TOLERANCE = 1e-10;
  private static final double SAME_REAL_PART = 1e-9;
  private static final int MOST_RESTARTS = 2000;

  private final LinearOperator operator;
  private final Scalars scalars;
  private final List<double[]> locked = new ArrayList<>();
  private final Random random = new Random(1);
  private List<double[]> basis = new ArrayList<>();

  /** Column j holds the components of the image of basis vector j; missing ones are zero. */
  private List<Complex[]> columns = new ArrayList<>();

  KrylovSchur(LinearOperator operator) {
    this.operator = operator;
    scalars = operator.scalars();
  }

  /** The size of the Krylov space for a number of eigenvalues. */
  static int depth(int count) {
    return 2 * count + 22;
  }

  /** Returns at least {@code count} of the lowest eigenvalues that are not yet locked. */
  List<Complex> next(int count) {
    basis = new ArrayList<>();
    columns = new ArrayList<>();
    basis.add(randomDirection());
    int depth = depth(count);
    for (int restart = 0; restart < MOST_RESTARTS; restart++) {
      while (columns.size() < depth) {
        extend();
      }
      ComplexSchur schur = new ComplexSchur(depth, this::entry);
      int wanted = cut(schur, count, depth);
      if (IntStream.range(0, wanted).allMatch(k -> residual(schur, k, depth) < TOLERANCE)) {
        subspace(schur, wanted, depth).forEach(coordinates -> locked.add(combine(coordinates)));
        return IntStream.range(0, wanted).mapToObj(schur::eigenvalue).toList();
      }
      shrinkTo(subspace(schur, cut(schur, wanted + (depth - wanted) / 3, depth), depth));
    }
    throw new ArithmeticException("the Krylov eigensolver did not converge");
  }

  private Complex entry(int row, int column) {
    return row < columns.get(column).length ? columns.get(column)[row] : Complex.ZERO;
  }

  private void extend() {
    double[] image = operator.apply(basis.get(columns.size()));
    double scale = Vectors.norm(image);
    Complex[] components = scalars.orthogonalise(image, known());
    Complex[] column = Arrays.copyOfRange(components, locked.size(), components.length + 1);
    double norm = Vectors.norm(image);
    boolean invariant = norm <= 1e-13 * scale;
    column[column.length - 1] = invariant ? Complex.ZERO : new Complex(norm);
    columns.add(column);
    basis.add(invariant ? randomDirection() : Vectors.scale(image, 1 / norm));
  }

  private List<double[]> known() {
    return Stream.concat(locked.stream(), basis.stream()).toList();
  }

  private double[] randomDirection() {
    double[] vector = new double[operator.size() * scalars.width()];
    // Low levels lie mostly on functions of low electric energy.
    Arrays.setAll(
        vector,
        i -> (random.nextDouble() - 0.5) / Math.pow(operator.diagonal()[i / scalars.width()], 3));
    scalars.orthogonalise(vector, known());
    return Vectors.scale(vector, 1 / Vectors.norm(vector));
  }

  /** The nearest number of eigenvalues, upward if possible, that splits no conjugate pair. */
  private static int cut(ComplexSchur schur, int count, int depth) {
    IntPredicate clean =
        k -> schur.eigenvalue(k).getReal() - schur.eigenvalue(k - 1).getReal() > SAME_REAL_PART;
    return IntStream.concat(
            IntStream.range(count, depth - 1), IntStream.range(1, count).map(k -> count - k))
        .filter(clean)
        .findFirst()
        .orElse(count);
  }

  private double residual(ComplexSchur schur, int k, int depth) {
    return entry(depth, depth - 1).multiply(schur.vector(depth - 1, k)).abs();
  }

  /** Coordinates of an orthonormal basis of the first Schur vectors, real for a real operator. */
  private List<double[]> subspace(ComplexSchur schur, int count, int depth) {
    double[][] vectors = new double[2 * count / scalars.width()][depth * scalars.width()];
    for (int k = 0; k < count; k++) {
      for (int row = 0; row < depth; row++) {
        vectors[k][row * scalars.width()] = schur.vector(row, k).getReal();
        vectors[scalars == Scalars.REAL ? count + k : k][(row + 1) * scalars.width() - 1] =
            schur.vector(row, k).getImaginary();
      }
    }
    List<double[]> span = scalars.span(vectors);
    return span.subList(0, Math.min(count, span.size()));
  }

  private double[] combine(double[] coordinates) {
    double[] vector = new double[basis.get(0).length];
    for (int k = 0; k < columns.size(); k++) {
      scalars.add(vector, scalars.entry(coordinates, k), basis.get(k));
    }
    return vector;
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
