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
 * The twin of {@link org.glueball.internal.kernel.RealKernels}. A product is made in tiles of three
 * by three entries, which overlap where three do not divide n. It is scratch space for one thread.
 */
final class VectorReal implements MatrixKernels {
  private final int colours;
  private final int row;
  private final int block;

  /** A block of the product, until that of a or of the base which it replaces has been read. */
  private final float[] sums;

  // The product under way: its steps through a and b.
  private int alongA;
  private int downA;
  private int downB;
  private int rightB;

  VectorReal(int colours) {
    this.colours = colours;
    row = colours * N;
    block = colours * row;
    sums = Lanes.array(1, block);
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
    alongA = adjointA ? row : N;
    downA = row + N - alongA;
    downB = adjointB ? N : row;
    rightB = row + N - downB;
    int baseStride = Lanes.stride(base, block);
    for (int at = Lanes.START, from = at; at < out.length; at += block, from += baseStride) {
      for (int lane = 0; lane < N; lane += WIDTH) {
        tiles(Lanes.START + lane, a, b, at + lane);
      }
      finish(out, at, base, from, weight);
    }
  }

  private void tiles(int to, float[] a, float[] b, int at) {
    int last = colours - 3;
    for (int top = 0; top < colours; top += 3) {
      int i = Math.min(top, last);
      for (int left = 0; left < colours; left += 3) {
        int j = Math.min(left, last);
        tile(to + i * row + j * N, a, at + i * downA, b, at + j * rightB);
      }
    }
  }

  private void tile(int to, float[] a, int p, float[] b, int q) {
    FloatVector zero = FloatVector.zero(F);
    FloatVector s00 = zero;
    FloatVector s01 = zero;
    FloatVector s02 = zero;
    FloatVector s10 = zero;
    FloatVector s11 = zero;
    FloatVector s12 = zero;
    FloatVector s20 = zero;
    FloatVector s21 = zero;
    FloatVector s22 = zero;
    int end = p + colours * alongA;
    do {
      FloatVector b0 = fromArray(F, b, bounded(q));
      FloatVector b1 = fromArray(F, b, bounded(q + rightB));
      FloatVector b2 = fromArray(F, b, bounded(q + 2 * rightB));
      FloatVector factor = fromArray(F, a, bounded(p));
      s00 = factor.fma(b0, s00);
      s01 = factor.fma(b1, s01);
      s02 = factor.fma(b2, s02);
      factor = fromArray(F, a, bounded(p + downA));
      s10 = factor.fma(b0, s10);
      s11 = factor.fma(b1, s11);
      s12 = factor.fma(b2, s12);
      factor = fromArray(F, a, bounded(p + 2 * downA));
      s20 = factor.fma(b0, s20);
      s21 = factor.fma(b1, s21);
      s22 = factor.fma(b2, s22);
      p += alongA;
      q += downB;
    } while (p < end);
    int t = bounded(to);
    s00.intoArray(sums, t);
    s01.intoArray(sums, t + N);
    s02.intoArray(sums, t + 2 * N);
    t = bounded(to + row);
    s10.intoArray(sums, t);
    s11.intoArray(sums, t + N);
    s12.intoArray(sums, t + 2 * N);
    t = bounded(to + 2 * row);
    s20.intoArray(sums, t);
    s21.intoArray(sums, t + N);
    s22.intoArray(sums, t + 2 * N);
  }

  private void finish(float[] out, int to, float[] base, int from, float weight) {
    FloatVector factor = broadcast(F, weight);
    for (int k = 0; k < block; k += WIDTH) {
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
