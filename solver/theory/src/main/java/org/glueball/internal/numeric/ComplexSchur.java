package org.glueball.internal.numeric;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The Schur form {@code A = Z T Z^H} of a small complex matrix, with the eigenvalues on the
 * diagonal of T in ascending order of their real parts.
 *
 * <p>EJML and Commons Math decompose real matrices only, and neither reorders. This is the shifted
 * QR algorithm in Givens rotations (Golub and Van Loan, Matrix Computations, chapter 7).
 */
final class ComplexSchur {
  private static final int SWEEPS_PER_EIGENVALUE = 100;

  private static final double SAME_REAL_PART = 1e-9;

  private final int size;
  private final double[][] real;
  private final double[][] imaginary;
  private final double[][] vectorsReal;
  private final double[][] vectorsImaginary;

  ComplexSchur(int size, BiFunction<Integer, Integer, Complex> entry) {
    this.size = size;
    real = new double[size][size];
    imaginary = new double[size][size];
    vectorsReal = new double[size][size];
    vectorsImaginary = new double[size][size];
    double scale = 0;
    for (int i = 0; i < size; i++) {
      vectorsReal[i][i] = 1;
      for (int j = 0; j < size; j++) {
        Complex value = entry.apply(i, j);
        real[i][j] = value.getReal();
        imaginary[i][j] = value.getImaginary();
        scale = Math.max(scale, magnitude(i, j));
      }
    }
    for (int column = 0; column < size - 2; column++) {
      for (int row = size - 1; row > column + 1; row--) {
        annihilate(row, column);
      }
    }
    triangularise(Math.ulp(scale));
    sort();
  }

  Complex eigenvalue(int k) {
    return at(k, k);
  }

  /** An entry of Z. */
  Complex vector(int row, int column) {
    return new Complex(vectorsReal[row][column], vectorsImaginary[row][column]);
  }

  /**
   * The nearest number of eigenvalues, upward if that stays below a limit, that splits no conjugate
   * pair.
   */
  int cut(int count, int limit) {
    return IntStream.concat(
            IntStream.range(count, limit), IntStream.range(1, count).map(k -> count - k))
        .filter(k -> k == size || real[k][k] - real[k - 1][k - 1] > SAME_REAL_PART)
        .findFirst()
        .orElse(count);
  }

  /** Coordinates of an orthonormal basis of the first Schur vectors, real for a real matrix. */
  List<double[]> subspace(int count, Scalars scalars) {
    double[][] vectors = new double[2 * count / scalars.width()][size * scalars.width()];
    for (int k = 0; k < count; k++) {
      for (int row = 0; row < size; row++) {
        vectors[k][row * scalars.width()] = vectorsReal[row][k];
        vectors[scalars == Scalars.REAL ? count + k : k][(row + 1) * scalars.width() - 1] =
            vectorsImaginary[row][k];
      }
    }
    List<double[]> span = scalars.span(vectors);
    return span.subList(0, Math.min(count, span.size()));
  }

  /** An eigenvector, by back substitution. Equal eigenvalues are taken to have independent ones. */
  Complex[] eigenvector(int k) {
    Complex[] y = new Complex[k + 1];
    y[k] = Complex.ONE;
    for (int i = k - 1; i >= 0; i--) {
      Complex sum = Complex.ZERO;
      for (int j = i + 1; j <= k; j++) {
        sum = sum.add(at(i, j).multiply(y[j]));
      }
      Complex distance = at(k, k).subtract(at(i, i));
      y[i] = distance.abs() < 1e-8 ? Complex.ZERO : sum.divide(distance);
    }
    return IntStream.range(0, size)
        .mapToObj(
            row ->
                IntStream.rangeClosed(0, k)
                    .mapToObj(j -> vector(row, j).multiply(y[j]))
                    .reduce(Complex.ZERO, Complex::add))
        .toArray(Complex[]::new);
  }

  private void triangularise(double negligible) {
    int sweeps = 0;
    int last = size - 1;
    while (last > 0) {
      int first = last;
      while (first > 0 && !(magnitude(first, first - 1) <= negligible)) {
        first--;
      }
      if (first > 0) {
        clear(first, first - 1);
      }
      if (first == last) {
        last--;
        sweeps = 0;
        continue;
      }
      if (++sweeps > SWEEPS_PER_EIGENVALUE) {
        throw new ArithmeticException("the QR algorithm did not converge");
      }
      // An occasional odd shift breaks cycles.
      Complex shift =
          sweeps % 10 == 0 ? at(last, last).add(magnitude(last, last - 1)) : wilkinsonShift(last);
      rotate(first, at(first, first).subtract(shift), at(first + 1, first));
      for (int row = first + 2; row <= last; row++) {
        annihilate(row, row - 2);
      }
    }
  }

  private Complex wilkinsonShift(int last) {
    Complex corner = at(last, last);
    Complex half = at(last - 1, last - 1).subtract(corner).divide(2);
    Complex root = half.multiply(half).add(at(last - 1, last).multiply(at(last, last - 1))).sqrt();
    return corner.add(
        half.add(root).abs() < half.subtract(root).abs() ? half.add(root) : half.subtract(root));
  }

  private void sort() {
    for (int next = 1; next < size; next++) {
      for (int k = next; k > 0 && real[k][k] < real[k - 1][k - 1]; k--) {
        rotate(k - 1, at(k - 1, k), at(k, k).subtract(at(k - 1, k - 1)));
        clear(k, k - 1);
      }
    }
  }

  private void annihilate(int row, int column) {
    if (magnitude(row, column) > 0) {
      rotate(row - 1, at(row - 1, column), at(row, column));
      clear(row, column);
    }
  }

  /** Changes basis in the plane of p and p + 1 so that (x, y) lies along p. */
  private void rotate(int p, Complex x, Complex y) {
    double length = Math.hypot(x.abs(), y.abs());
    double cr = x.getReal() / length;
    double ci = x.getImaginary() / length;
    double sr = y.getReal() / length;
    double si = y.getImaginary() / length;
    for (int k = 0; k < size; k++) {
      double ar = real[p][k];
      double ai = imaginary[p][k];
      double br = real[p + 1][k];
      double bi = imaginary[p + 1][k];
      real[p][k] = cr * ar + ci * ai + sr * br + si * bi;
      imaginary[p][k] = cr * ai - ci * ar + sr * bi - si * br;
      real[p + 1][k] = cr * br - ci * bi - sr * ar + si * ai;
      imaginary[p + 1][k] = cr * bi + ci * br - sr * ai - si * ar;
    }
    for (int k = 0; k < 2 * size; k++) {
      double[] re = k < size ? real[k] : vectorsReal[k - size];
      double[] im = k < size ? imaginary[k] : vectorsImaginary[k - size];
      double ar = re[p];
      double ai = im[p];
      double br = re[p + 1];
      double bi = im[p + 1];
      re[p] = cr * ar - ci * ai + sr * br - si * bi;
      im[p] = cr * ai + ci * ar + sr * bi + si * br;
      re[p + 1] = cr * br + ci * bi - sr * ar - si * ai;
      im[p + 1] = cr * bi - ci * br - sr * ai + si * ar;
    }
  }

  private Complex at(int row, int column) {
    return new Complex(real[row][column], imaginary[row][column]);
  }

  private double magnitude(int row, int column) {
    return Math.abs(real[row][column]) + Math.abs(imaginary[row][column]);
  }

  private void clear(int row, int column) {
    real[row][column] = 0;
    imaginary[row][column] = 0;
  }
}
