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
    if (rows == 2 && columns == 2) {
      applyPair(matrix.entries(), source, target, outer, inner);
    } else {
      Arrays.fill(target, 0, outer * rows * inner, 0);
      for (int k = 0; k < rows * columns; k++) {
        double entry = matrix.entries()[k];
        if (entry != 0) {
          addRuns(
              target,
              k / columns * inner,
              rows * inner,
              entry,
              source,
              k % columns * inner,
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

  /**
   * Four spins 1/2 at a site have two invariants. That case takes one pass over the tensor, and not
   * five.
   */
  private static void applyPair(
      double[] matrix, double[] source, double[] target, int outer, int inner) {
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
