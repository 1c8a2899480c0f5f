package org.glueball.internal.site;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** A small dense matrix that acts on one index of a tensor. It never changes. */
public final class SiteMatrix {
  /** The matrix of a site without a choice. */
  public static final SiteMatrix ONE = ofReal(1, 1, new double[] {1});

  private static final double SAME = 1e-13;

  private final int rows;
  private final int columns;
  private final double[] real;

  /** It is empty for a real matrix. */
  private final double[] imaginary;

  private final boolean scalar;
  private final long digest;

  private SiteMatrix(int rows, int columns, double[] real, double[] imaginary) {
    this.rows = rows;
    this.columns = columns;
    this.real = real;
    this.imaginary = imaginary;
    boolean diagonal = rows == columns && imaginary.length == 0;
    long hash = rows;
    for (int k = 0; k < real.length; k++) {
      diagonal &= Math.abs(real[k] - (k % (rows + 1) == 0 ? real[0] : 0)) < SAME;
      hash = HashCommon.murmurHash3(hash + Double.doubleToRawLongBits(real[k]) + 1);
    }
    for (double part : imaginary) {
      hash = HashCommon.murmurHash3(hash + Double.doubleToRawLongBits(part) + 1);
    }
    scalar = diagonal;
    digest = hash;
  }

  /** Takes the entries by rows. */
  public static SiteMatrix ofReal(int rows, int columns, double[] entries) {
    return new SiteMatrix(rows, columns, entries, new double[0]);
  }

  /** Takes each entry by its place in the rows. The matrix is real if they all are. */
  public static SiteMatrix of(int rows, int columns, IntFunction<Complex> entries) {
    List<Complex> all = IntStream.range(0, rows * columns).mapToObj(entries).toList();
    boolean real = all.stream().allMatch(entry -> Math.abs(entry.getImaginary()) < SAME);
    return new SiteMatrix(
        rows,
        columns,
        all.stream().mapToDouble(Complex::getReal).toArray(),
        real ? new double[0] : all.stream().mapToDouble(Complex::getImaginary).toArray());
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public Complex entry(int row, int column) {
    return new Complex(
        real[row * columns + column],
        imaginary.length == 0 ? 0 : imaginary[row * columns + column]);
  }

  /** Tells whether it is a real multiple of the identity. */
  public boolean isScalar() {
    return scalar;
  }

  /** Returns 64 bits that tell it from other matrices. */
  public long digest() {
    return digest;
  }

  public SiteMatrix times(Complex factor) {
    return of(rows, columns, k -> entry(k / columns, k % columns).multiply(factor));
  }

  /**
   * Applies it to the middle index of a tensor. If it is complex, the inner numbers must be pairs
   * of a real and an imaginary part.
   */
  public void apply(double[] source, double[] target, int outer, int inner) {
    if (rows == 2 && columns == 2) {
      applyPair(source, target, outer, inner);
    } else {
      Arrays.fill(target, 0, outer * rows * inner, 0);
      for (int k = 0; k < real.length; k++) {
        if (real[k] != 0) {
          addRuns(target, k / columns * inner, real[k], source, k % columns * inner, outer, inner);
        }
      }
    }
    for (int k = 0; k < imaginary.length; k++) {
      for (int run = 0; run < outer; run++) {
        int to = (run * rows + k / columns) * inner;
        int from = (run * columns + k % columns) * inner;
        for (int at = 0; at < inner; at += 2) {
          target[to + at] -= imaginary[k] * source[from + at + 1];
          target[to + at + 1] += imaginary[k] * source[from + at];
        }
      }
    }
  }

  /**
   * Four spins 1/2 at a site have two invariants. That case takes one pass over the tensor, and not
   * five.
   */
  private void applyPair(double[] source, double[] target, int outer, int inner) {
    double[] matrix = real;
    for (int start = 0; start < 2 * outer * inner; start += 2 * inner) {
      for (int at = start; at < start + inner; at++) {
        double first = source[at];
        double second = source[at + inner];
        target[at] = matrix[0] * first + matrix[1] * second;
        target[at + inner] = matrix[2] * first + matrix[3] * second;
      }
    }
  }

  /** The longer of the two loops is the inner one. */
  private void addRuns(
      double[] target, int to, double entry, double[] source, int from, int runs, int length) {
    int toStride = rows * length;
    int fromStride = columns * length;
    if (length >= runs) {
      for (int run = 0; run < runs; run++) {
        for (int k = 0, i = to + run * toStride, j = from + run * fromStride; k < length; k++) {
          target[i + k] += entry * source[j + k];
        }
      }
    } else {
      for (int k = 0; k < length; k++) {
        for (int run = 0, i = to + k, j = from + k;
            run < runs;
            run++, i += toStride, j += fromStride) {
          target[i] += entry * source[j];
        }
      }
    }
  }
}
