package org.glueball.internal.numeric;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A real matrix stored by columns.
 *
 * @param starts where each column's entries begin, and at last their number
 */
public record SparseMatrix(int[] starts, int[] rows, double[] values) {
  /** Entries smaller than this are rounding errors of an exact zero. */
  public static final double NEGLIGIBLE = 1e-13;

  /** Returns the matrix with the given dense columns. */
  public static SparseMatrix ofColumns(double[][] columns) {
    int[] starts = new int[columns.length + 1];
    IntArrayList rows = new IntArrayList();
    DoubleArrayList values = new DoubleArrayList();
    for (int column = 0; column < columns.length; column++) {
      for (int row = 0; row < columns[column].length; row++) {
        if (Math.abs(columns[column][row]) > NEGLIGIBLE) {
          rows.add(row);
          values.add(columns[column][row]);
        }
      }
      starts[column + 1] = rows.size();
    }
    return new SparseMatrix(starts, rows.toIntArray(), values.toDoubleArray());
  }

  /** Returns the number of columns. */
  public int columns() {
    return starts.length - 1;
  }

  /**
   * Applies the matrix to the middle index of a tensor.
   *
   * @param rowCount the range of that index afterwards
   * @param inner the combined range of the indices after it
   */
  public double[] apply(double[] tensor, int rowCount, int inner) {
    int outer = tensor.length / (columns() * inner);
    double[] image = new double[outer * rowCount * inner];
    for (int block = 0; block < outer; block++) {
      for (int column = 0; column < columns(); column++) {
        int from = (block * columns() + column) * inner;
        for (int entry = starts[column]; entry < starts[column + 1]; entry++) {
          int to = (block * rowCount + rows[entry]) * inner;
          for (int k = 0; k < inner; k++) {
            image[to + k] += values[entry] * tensor[from + k];
          }
        }
      }
    }
    return image;
  }
}
