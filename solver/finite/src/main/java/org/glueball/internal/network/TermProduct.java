package org.glueball.internal.network;

import java.util.Arrays;

/**
 * Applies terms to the states of a sector, each of which has some components. It is scratch space
 * for one thread.
 */
final class TermProduct {
  private final int width;
  private final double[][] inverses;
  private double[] tensor = new double[0];
  private double[] next = new double[0];

  /** Takes the sector's matrix for the inverse of each symmetry, by rows. */
  TermProduct(int width, double[][] inverses) {
    this.width = width;
    this.inverses = inverses;
  }

  /**
   * Adds a multiple of a term, applied to the numbers of x from one position, to those of y from
   * another.
   */
  void add(Term term, double weight, double[] x, int from, double[] y, int to) {
    if (tensor.length < term.largest() * width) {
      tensor = new double[term.largest() * width];
      next = tensor.clone();
    }
    int length = gather(term.shape(), 0, x, from, inverses[term.element()], 0);
    for (Term.Stage stage : term.stages()) {
      length = apply(stage.matrix(), stage.outer(), stage.inner() * width);
    }
    double factor = weight * term.factor();
    for (int k = 0; k < length; k++) {
      y[to + k] += factor * tensor[k];
    }
  }

  /** Copies with the sites in their new order, and returns where the next number goes. */
  private int gather(int[] shape, int axis, double[] x, int from, double[] matrix, int to) {
    int end = to;
    if (width == 1 && axis + 2 == shape.length) {
      for (int k = 0; k < shape[axis]; k++) {
        tensor[end++] = matrix[0] * x[from + k * shape[axis + 1]];
      }
    } else if (axis < shape.length) {
      for (int k = 0; k < shape[axis]; k++) {
        end = gather(shape, axis + 2, x, from + k * shape[axis + 1] * width, matrix, end);
      }
    } else {
      for (int i = 0; i < width; i++) {
        double sum = 0;
        for (int j = 0; j < width; j++) {
          sum += matrix[i * width + j] * x[from + j];
        }
        tensor[end++] = sum;
      }
    }
    return end;
  }

  private int apply(Term.Matrix matrix, int outer, int inner) {
    int rows = matrix.rows();
    int columns = matrix.columns();
    double[] source = tensor;
    double[] target = next;
    Arrays.fill(target, 0, outer * rows * inner, 0);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        double entry = matrix.entries()[row * columns + column];
        if (entry != 0) {
          addRuns(
              target,
              row * inner,
              rows * inner,
              entry,
              source,
              column * inner,
              columns * inner,
              outer,
              inner);
        }
      }
    }
    tensor = target;
    next = source;
    return outer * rows * inner;
  }

  /** The longer of the two loops is the inner one. */
  private static void addRuns(
      double[] target,
      int to,
      int toStride,
      double entry,
      double[] source,
      int from,
      int fromStride,
      int runs,
      int length) {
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
