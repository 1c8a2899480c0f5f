package org.glueball.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable matrix of small integers. */
public final class IntMatrix {
  private final int[][] entries;

  private IntMatrix(int[][] entries) {
    this.entries = entries;
  }

  /** Returns the matrix with these rows. */
  public static IntMatrix of(int[][] rows) {
    if (rows.length == 0 || Arrays.stream(rows).anyMatch(row -> row.length != rows[0].length)) {
      throw new IllegalArgumentException("not a matrix: " + Arrays.deepToString(rows));
    }
    return new IntMatrix(Arrays.stream(rows).map(int[]::clone).toArray(int[][]::new));
  }

  /** Returns the identity. */
  public static IntMatrix identity(int size) {
    int[][] rows = new int[size][size];
    for (int i = 0; i < size; i++) {
      rows[i][i] = 1;
    }
    return new IntMatrix(rows);
  }

  /** Returns the square matrix whose only entry is a 1 at the given place. */
  public static IntMatrix unit(int size, int row, int column) {
    int[][] rows = new int[size][size];
    rows[row][column] = 1;
    return new IntMatrix(rows);
  }

  /** Returns the number of rows. */
  public int rows() {
    return entries.length;
  }

  /** Returns the number of columns. */
  public int columns() {
    return entries[0].length;
  }

  /** Returns one entry. */
  public int get(int row, int column) {
    return entries[row][column];
  }

  /** Returns the product with this matrix on the left. */
  public IntMatrix times(IntMatrix right) {
    int[][] product = new int[rows()][right.columns()];
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < right.columns(); j++) {
        for (int k = 0; k < columns(); k++) {
          product[i][j] += entries[i][k] * right.entries[k][j];
        }
      }
    }
    return new IntMatrix(product);
  }

  /** Returns the image of a column vector. */
  public double[] times(double[] vector) {
    double[] image = new double[rows()];
    for (int i = 0; i < rows(); i++) {
      for (int k = 0; k < columns(); k++) {
        image[i] += entries[i][k] * vector[k];
      }
    }
    return image;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntMatrix matrix && Arrays.deepEquals(entries, matrix.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(entries);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(entries);
  }
}
