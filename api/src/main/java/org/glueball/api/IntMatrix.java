package org.glueball.api;

import java.util.Arrays;
import java.util.stream.IntStream;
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
      throw new Refusal("not a matrix: " + Arrays.deepToString(rows));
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

  /**
   * Returns the inverse of a change of basis.
   *
   * @throws ArithmeticException if it has no inverse in whole numbers
   */
  public IntMatrix inverse() {
    // Faddeev and LeVerrier's recursion, whose divisions are exact.
    IntMatrix adjugate = identity(rows());
    for (int k = 1; ; k++) {
      IntMatrix product = times(adjugate);
      int coefficient = IntStream.range(0, rows()).map(i -> product.get(i, i)).sum() / k;
      if (k == rows()) {
        if (Math.abs(coefficient) != 1) {
          throw new ArithmeticException(this + " has no inverse in whole numbers");
        }
        return of(
            Arrays.stream(adjugate.entries)
                .map(row -> Arrays.stream(row).map(entry -> entry * coefficient).toArray())
                .toArray(int[][]::new));
      }
      IntStream.range(0, rows()).forEach(i -> product.entries[i][i] -= coefficient);
      adjugate = product;
    }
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
