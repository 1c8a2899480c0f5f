package org.glueball.internal.vector;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.glueball.internal.vector.VectorLanes.F;
import static org.glueball.internal.vector.VectorLanes.N;
import static org.glueball.internal.vector.VectorLanes.WIDTH;
import static org.glueball.internal.vector.VectorLanes.bounded;

import jdk.incubator.vector.FloatVector;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.kernel.MatrixKernels;

/**
 * The twin of {@link org.glueball.internal.kernel.RealKernels}. A product takes three entries of a
 * row at a time, and repeats some where three do not divide n. It is scratch space for one thread.
 */
final class VectorReal implements MatrixKernels {
  private final int row;
  private final int block;

  /** A row of the product, until the row of a or of the base that it replaces has been read. */
  private final float[] sums;

  VectorReal(int colours) {
    row = colours * N;
    block = colours * row;
    sums = Lanes.array(1, row);
  }

  @Override
  public void multiply(
      float[] out,
      float[] base,
      float weight,
      float[] a,
      boolean adjointA,
      float[] b,
      boolean adjointB) {
    int along = adjointA ? row : N;
    int down = adjointB ? N : row;
    int right = row + N - down;
    int baseStride = Lanes.stride(base, block);
    int length = adjointA ? block : row;
    int last = row / N - 3;
    for (int at = Lanes.START, from = at; at < out.length; at += block, from += baseStride) {
      for (int i = 0, p = at; i < block; i += row, p += row + N - along) {
        for (int lane = 0; lane < N; lane += WIDTH) {
          for (int next = 0; next < last + 3; next += 3) {
            int j = Math.min(next, last);
            threeEntries(
                sums,
                Lanes.START + j * N + lane,
                a,
                p + lane,
                p + length,
                along,
                b,
                at + j * right + lane,
                down,
                right);
          }
        }
        finishRow(out, at + i, base, from + i, weight);
      }
    }
  }

  private static void threeEntries(
      float[] sums,
      int to,
      float[] a,
      int p,
      int end,
      int along,
      float[] b,
      int q,
      int down,
      int right) {
    FloatVector first = FloatVector.zero(F);
    FloatVector second = first;
    FloatVector third = first;
    do {
      FloatVector factor = fromArray(F, a, p);
      first = factor.fma(fromArray(F, b, q), first);
      second = factor.fma(fromArray(F, b, q + right), second);
      third = factor.fma(fromArray(F, b, q + 2 * right), third);
      p += along;
      q += down;
    } while (p < end);
    first.intoArray(sums, bounded(to));
    second.intoArray(sums, bounded(to) + N);
    third.intoArray(sums, bounded(to) + 2 * N);
  }

  private void finishRow(float[] out, int to, float[] base, int from, float weight) {
    FloatVector factor = broadcast(F, weight);
    for (int k = 0; k < row; k += WIDTH) {
      fromArray(F, sums, Lanes.START + k)
          .fma(factor, fromArray(F, base, from + k))
          .intoArray(out, to + k);
    }
  }

  @Override
  public void addTrace(float[] traces, float[] a, float[] b, boolean adjointB) {
    for (int lane = 0, lanes = Lanes.total(traces, Lanes.TRACE); lane < lanes; lane += WIDTH) {
      int at = Lanes.at(lane, block);
      for (int p = at, q = at; p < at + block; p += row, q += adjointB ? row : N) {
        addRow(traces, Lanes.at(lane, Lanes.TRACE), a, p, b, q, adjointB ? N : row);
      }
    }
  }

  /**
   * Adds one row's part. With both loops in one method, the JIT compiler would put the sum on the
   * heap.
   */
  private void addRow(float[] traces, int to, float[] a, int p, float[] b, int q, int along) {
    FloatVector sum = FloatVector.zero(F);
    int end = p + row;
    do {
      sum = fromArray(F, a, p).fma(fromArray(F, b, q), sum);
      p += N;
      q += along;
    } while (p < end);
    fromArray(F, traces, to).add(sum).intoArray(traces, to);
  }
}
