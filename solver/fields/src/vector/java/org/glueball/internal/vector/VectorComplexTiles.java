package org.glueball.internal.vector;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.glueball.internal.vector.VectorLanes.F;
import static org.glueball.internal.vector.VectorLanes.N;
import static org.glueball.internal.vector.VectorLanes.WIDTH;
import static org.glueball.internal.vector.VectorLanes.bounded;

import jdk.incubator.vector.FloatVector;
import org.glueball.internal.kernel.Lanes;

/**
 * Gives the bits of {@link VectorComplex} with fewer loads, by making a product in tiles of two by
 * two entries. It is scratch space for one thread.
 */
final class VectorComplexTiles extends VectorComplex {
  /** Two rows of a, for a product that overwrites it. */
  private final float[] saved;

  private int downA;

  VectorComplexTiles(int colours) {
    super(colours);
    saved = Lanes.array(2, row);
  }

  /** A tile needs 32 registers, which come with AVX-512. There one vector holds all lanes. */
  static boolean suits(int colours) {
    return WIDTH == N && colours % 2 == 0;
  }

  @Override
  public void multiply(
      float[] out,
      float[] base,
      float factor,
      float[] a,
      boolean adjointA,
      float[] b,
      boolean adjointB) {
    begin(factor, adjointA, adjointB);
    downA = row + ENTRY - alongA;
    int baseStride = Lanes.stride(base, block);
    int length = adjointA ? block : row;
    float[] left = out == a ? saved : a;
    for (int at = Lanes.START, from = at; at < out.length; at += block, from += baseStride) {
      for (int i = 0, p = at; i < block; i += 2 * row, p += 2 * downA) {
        int first = p;
        if (out == a) {
          first = Lanes.START;
          System.arraycopy(a, p, saved, first, 2 * row);
        }
        for (int j = i, q = at; j < i + row; j += 2 * ENTRY, q += 2 * rightB) {
          tile(out, at + j, base, from + j, left, first, first + length, b, q);
        }
      }
    }
  }

  /** The sums are named by row and column of the tile, after the parts of a and b that meet. */
  private void tile(
      float[] out, int to, float[] base, int from, float[] a, int p, int end, float[] b, int q) {
    FloatVector zero = FloatVector.zero(F);
    FloatVector rr00 = zero;
    FloatVector ii00 = zero;
    FloatVector ri00 = zero;
    FloatVector ir00 = zero;
    FloatVector rr01 = zero;
    FloatVector ii01 = zero;
    FloatVector ri01 = zero;
    FloatVector ir01 = zero;
    FloatVector rr10 = zero;
    FloatVector ii10 = zero;
    FloatVector ri10 = zero;
    FloatVector ir10 = zero;
    FloatVector rr11 = zero;
    FloatVector ii11 = zero;
    FloatVector ri11 = zero;
    FloatVector ir11 = zero;
    do {
      FloatVector x0 = fromArray(F, b, bounded(q));
      FloatVector y0 = fromArray(F, b, bounded(q) + N);
      FloatVector x1 = fromArray(F, b, bounded(q + rightB));
      FloatVector y1 = fromArray(F, b, bounded(q + rightB) + N);
      FloatVector re = fromArray(F, a, bounded(p));
      FloatVector im = fromArray(F, a, bounded(p) + N);
      rr00 = re.fma(x0, rr00);
      ii00 = im.fma(y0, ii00);
      ri00 = re.fma(y0, ri00);
      ir00 = im.fma(x0, ir00);
      rr01 = re.fma(x1, rr01);
      ii01 = im.fma(y1, ii01);
      ri01 = re.fma(y1, ri01);
      ir01 = im.fma(x1, ir01);
      re = fromArray(F, a, bounded(p + downA));
      im = fromArray(F, a, bounded(p + downA) + N);
      rr10 = re.fma(x0, rr10);
      ii10 = im.fma(y0, ii10);
      ri10 = re.fma(y0, ri10);
      ir10 = im.fma(x0, ir10);
      rr11 = re.fma(x1, rr11);
      ii11 = im.fma(y1, ii11);
      ri11 = re.fma(y1, ri11);
      ir11 = im.fma(x1, ir11);
      p += alongA;
      q += downB;
    } while (p < end);
    FloatVector onRr = broadcast(F, weight);
    FloatVector onIi = broadcast(F, -onA * onB);
    FloatVector onRi = broadcast(F, weight * onB);
    FloatVector onIr = broadcast(F, onA);
    int t = bounded(to);
    int f = bounded(from);
    ii00.fma(onIi, rr00.fma(onRr, fromArray(F, base, f))).intoArray(out, t);
    ir00.fma(onIr, ri00.fma(onRi, fromArray(F, base, f + N))).intoArray(out, t + N);
    ii01.fma(onIi, rr01.fma(onRr, fromArray(F, base, f + 2 * N))).intoArray(out, t + 2 * N);
    ir01.fma(onIr, ri01.fma(onRi, fromArray(F, base, f + 3 * N))).intoArray(out, t + 3 * N);
    t = bounded(to + row);
    f = bounded(from + row);
    ii10.fma(onIi, rr10.fma(onRr, fromArray(F, base, f))).intoArray(out, t);
    ir10.fma(onIr, ri10.fma(onRi, fromArray(F, base, f + N))).intoArray(out, t + N);
    ii11.fma(onIi, rr11.fma(onRr, fromArray(F, base, f + 2 * N))).intoArray(out, t + 2 * N);
    ir11.fma(onIr, ri11.fma(onRi, fromArray(F, base, f + 3 * N))).intoArray(out, t + 3 * N);
  }
}
