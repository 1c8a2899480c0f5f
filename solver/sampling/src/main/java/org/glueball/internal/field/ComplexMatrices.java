package org.glueball.internal.field;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Any group as n by n matrices. Entry (i, j) has its real part at 2 (i n + j), and its imaginary
 * part after it.
 */
final class ComplexMatrices extends LinkAlgebra {
  private final float[][] square = zero();
  private final float[][] saved = zero();
  private final int[][] rowsOfSubgroup;

  ComplexMatrices(int colours, int slices) {
    super(colours, 2 * colours * colours, slices);
    rowsOfSubgroup =
        IntStream.range(0, colours * colours)
            .filter(k -> k / colours < k % colours)
            .mapToObj(k -> new int[] {k / colours, k % colours})
            .toArray(int[][]::new);
  }

  @Override
  public float[][] identity() {
    float[][] unit = zero();
    IntStream.range(0, colours).forEach(i -> Arrays.fill(unit[at(i, i, false)], 1));
    return unit;
  }

  @Override
  public void multiply(
      Lanes lanes,
      float[][] out,
      float keep,
      float weight,
      float[][] a,
      boolean adjointA,
      float[][] b,
      boolean adjointB) {
    for (int i = 0; i < colours; i++) {
      for (int j = 0; j < colours; j++) {
        entry(
            lanes,
            out[at(i, j, false)],
            out[at(i, j, false) + 1],
            keep,
            weight,
            a,
            adjointA,
            i,
            b,
            adjointB,
            j);
      }
    }
  }

  @Override
  public void addTrace(
      Lanes lanes,
      float[] real,
      float @Nullable [] imaginary,
      float[][] a,
      boolean adjointA,
      float[][] b,
      boolean adjointB) {
    for (int i = 0; i < colours; i++) {
      entry(lanes, real, imaginary, 1, 1, a, adjointA, i, b, adjointB, i);
    }
  }

  /** Row i of a times column j of b, three terms at a time while there are so many. */
  private void entry(
      Lanes lanes,
      float[] real,
      float @Nullable [] imaginary,
      float keep,
      float weight,
      float[][] a,
      boolean adjointA,
      int i,
      float[][] b,
      boolean adjointB,
      int j) {
    float onA = adjointA ? -weight : weight;
    float onB = adjointB ? -weight : weight;
    float both = adjointA == adjointB ? -weight : weight;
    int stepA = adjointA ? 2 * colours : 2;
    int stepB = adjointB ? 2 : 2 * colours;
    for (int k = 0; k < colours; k += colours - k >= 3 ? 3 : 1) {
      int p = at(i, k, adjointA);
      int q = at(k, j, adjointB);
      float kept = k == 0 ? keep : 1;
      if (colours - k >= 3) {
        three(lanes, real, kept, weight, a, p, stepA, b, q, stepB);
        three(lanes, real, 1, both, a, p + 1, stepA, b, q + 1, stepB);
        if (imaginary != null) {
          three(lanes, imaginary, kept, onB, a, p, stepA, b, q + 1, stepB);
          three(lanes, imaginary, 1, onA, a, p + 1, stepA, b, q, stepB);
        }
      } else {
        lanes.sum2(real, kept, weight, a[p], b[q], both, a[p + 1], b[q + 1]);
        if (imaginary != null) {
          lanes.sum2(imaginary, kept, onB, a[p], b[q + 1], onA, a[p + 1], b[q]);
        }
      }
    }
  }

  private static void three(
      Lanes lanes,
      float[] out,
      float keep,
      float weight,
      float[][] a,
      int p,
      int stepA,
      float[][] b,
      int q,
      int stepB) {
    lanes.sum3(
        out,
        keep,
        weight,
        a[p],
        b[q],
        a[p + stepA],
        b[q + stepB],
        a[p + 2 * stepA],
        b[q + 2 * stepB]);
  }

  /** One Newton-Schulz step after the scaling: {@code U (3 - U^+ U) / 2}. */
  @Override
  public void unitarise(Lanes lanes, float[][] matrix) {
    super.unitarise(lanes, matrix);
    lanes.copy(saved, matrix);
    multiply(lanes, square, 0, 1, saved, true, saved, false);
    multiply(lanes, matrix, 1.5f, -0.5f, saved, false, square, false);
  }

  /**
   * The quaternion r stands for the block {@code (r0 + i r3, r2 + i r1; -r2 + i r1, r0 - i r3)}.
   */
  @Override
  void project(Lanes lanes, float[][] k, float[][] link, float[][] staples, int subgroup) {
    int i = rowsOfSubgroup[subgroup][0];
    int j = rowsOfSubgroup[subgroup][1];
    entry(lanes, k[0], k[3], 0, 1, staples, false, i, link, true, i);
    entry(lanes, k[0], k[3], 1, 1, link, false, j, staples, true, j);
    entry(lanes, k[2], k[1], 0, 1, staples, false, i, link, true, j);
    entry(lanes, k[2], k[1], 1, -1, link, false, i, staples, true, j);
  }

  @Override
  void rotate(Lanes lanes, float[][] matrix, float[][] r, int subgroup) {
    float[][] old = {saved[0], saved[1], saved[2], saved[3]};
    for (int column = 0; column < colours; column++) {
      int p = at(rowsOfSubgroup[subgroup][0], column, false);
      int q = at(rowsOfSubgroup[subgroup][1], column, false);
      lanes.copy(old, new float[][] {matrix[p], matrix[p + 1], matrix[q], matrix[q + 1]});
      lanes.sum4(
          matrix[p], 0, 1, r[0], old[0], -1, r[3], old[1], 1, r[2], old[2], -1, r[1], old[3]);
      lanes.sum4(
          matrix[p + 1], 0, 1, r[0], old[1], 1, r[3], old[0], 1, r[2], old[3], 1, r[1], old[2]);
      lanes.sum4(
          matrix[q], 0, -1, r[2], old[0], -1, r[1], old[1], 1, r[0], old[2], 1, r[3], old[3]);
      lanes.sum4(
          matrix[q + 1], 0, -1, r[2], old[1], 1, r[1], old[0], 1, r[0], old[3], -1, r[3], old[2]);
    }
  }

  /** Multiplies the matrix of one slice by a phase. */
  static void turn(float[][] matrix, int slice, float cos, float sin) {
    for (int k = 0; k < matrix.length; k += 2) {
      float real = matrix[k][slice];
      matrix[k][slice] = cos * real - sin * matrix[k + 1][slice];
      matrix[k + 1][slice] = sin * real + cos * matrix[k + 1][slice];
    }
  }

  private int at(int row, int column, boolean transposed) {
    return 2 * (transposed ? column * colours + row : row * colours + column);
  }
}
