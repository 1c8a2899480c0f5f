package org.glueball.internal.vector;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.glueball.internal.vector.VectorLanes.F;
import static org.glueball.internal.vector.VectorLanes.N;
import static org.glueball.internal.vector.VectorLanes.WIDTH;
import static org.glueball.internal.vector.VectorLanes.bounded;

import jdk.incubator.vector.FloatVector;
import org.glueball.internal.kernel.Lanes;

/**
 * Gives the bits of {@link VectorTriplets} with the 16 registers of AVX2, which cannot hold a whole
 * matrix. They hold one row of the product instead.
 *
 * <p>A plain b and its adjoint each have a method, since one for both is a quarter slower.
 */
final class VectorTripletRows extends VectorTriplets {
  /** AVX-512 and NEON have 32 registers, and vectors of 16 and of 4 lanes. */
  static boolean suits() {
    return WIDTH == 8;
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
    int baseStride = Lanes.stride(base, BLOCK);
    for (int lane = 0, lanes = Lanes.total(out, BLOCK); lane < lanes; lane += WIDTH) {
      int at = Lanes.at(lane, BLOCK);
      int from = Lanes.at(lane, baseStride);
      if (adjointB) {
        timesAdjoint(out, at, base, from, weight, a, adjointA, b);
      } else {
        timesPlain(out, at, base, from, weight, a, adjointA, b);
      }
    }
  }

  private static void timesPlain(
      float[] out,
      int at,
      float[] base,
      int from,
      float weight,
      float[] a,
      boolean adjointA,
      float[] b) {
    at = bounded(at);
    from = bounded(from);
    int along = adjointA ? ROW : ENTRY;
    float onA = adjointA ? -weight : weight;
    for (int row = 0, first = at;
        row < BLOCK;
        row += ROW, first = bounded(first + ROW + ENTRY - along)) {
      FloatVector re0 = fromArray(F, base, from + row);
      FloatVector im0 = fromArray(F, base, from + row + N);
      FloatVector re1 = fromArray(F, base, from + row + ENTRY);
      FloatVector im1 = fromArray(F, base, from + row + ENTRY + N);
      FloatVector re2 = fromArray(F, base, from + row + 2 * ENTRY);
      FloatVector im2 = fromArray(F, base, from + row + 2 * ENTRY + N);
      int p = first;
      int q = at;
      int end = first + 3 * along;
      do {
        FloatVector re = fromArray(F, a, bounded(p)).mul(weight);
        FloatVector im = fromArray(F, a, bounded(p) + N).mul(onA);
        FloatVector minusIm = im.neg();
        FloatVector x = fromArray(F, b, bounded(q));
        FloatVector y = fromArray(F, b, bounded(q) + N);
        re0 = minusIm.fma(y, re.fma(x, re0));
        im0 = re.fma(y, im.fma(x, im0));
        x = fromArray(F, b, bounded(q) + ENTRY);
        y = fromArray(F, b, bounded(q) + ENTRY + N);
        re1 = minusIm.fma(y, re.fma(x, re1));
        im1 = re.fma(y, im.fma(x, im1));
        x = fromArray(F, b, bounded(q) + 2 * ENTRY);
        y = fromArray(F, b, bounded(q) + 2 * ENTRY + N);
        re2 = minusIm.fma(y, re.fma(x, re2));
        im2 = re.fma(y, im.fma(x, im2));
        p += along;
        q += ROW;
      } while (p < end);
      re0.intoArray(out, at + row);
      im0.intoArray(out, at + row + N);
      re1.intoArray(out, at + row + ENTRY);
      im1.intoArray(out, at + row + ENTRY + N);
      re2.intoArray(out, at + row + 2 * ENTRY);
      im2.intoArray(out, at + row + 2 * ENTRY + N);
    }
  }

  private static void timesAdjoint(
      float[] out,
      int at,
      float[] base,
      int from,
      float weight,
      float[] a,
      boolean adjointA,
      float[] b) {
    at = bounded(at);
    from = bounded(from);
    int along = adjointA ? ROW : ENTRY;
    float onA = adjointA ? -weight : weight;
    for (int row = 0, first = at;
        row < BLOCK;
        row += ROW, first = bounded(first + ROW + ENTRY - along)) {
      FloatVector re0 = fromArray(F, base, from + row);
      FloatVector im0 = fromArray(F, base, from + row + N);
      FloatVector re1 = fromArray(F, base, from + row + ENTRY);
      FloatVector im1 = fromArray(F, base, from + row + ENTRY + N);
      FloatVector re2 = fromArray(F, base, from + row + 2 * ENTRY);
      FloatVector im2 = fromArray(F, base, from + row + 2 * ENTRY + N);
      int p = first;
      int q = at;
      int end = first + 3 * along;
      do {
        FloatVector re = fromArray(F, a, bounded(p)).mul(weight);
        FloatVector im = fromArray(F, a, bounded(p) + N).mul(onA);
        FloatVector minusRe = re.neg();
        FloatVector x = fromArray(F, b, bounded(q));
        FloatVector y = fromArray(F, b, bounded(q) + N);
        re0 = im.fma(y, re.fma(x, re0));
        im0 = minusRe.fma(y, im.fma(x, im0));
        x = fromArray(F, b, bounded(q) + ROW);
        y = fromArray(F, b, bounded(q) + ROW + N);
        re1 = im.fma(y, re.fma(x, re1));
        im1 = minusRe.fma(y, im.fma(x, im1));
        x = fromArray(F, b, bounded(q) + 2 * ROW);
        y = fromArray(F, b, bounded(q) + 2 * ROW + N);
        re2 = im.fma(y, re.fma(x, re2));
        im2 = minusRe.fma(y, im.fma(x, im2));
        p += along;
        q += ENTRY;
      } while (p < end);
      re0.intoArray(out, at + row);
      im0.intoArray(out, at + row + N);
      re1.intoArray(out, at + row + ENTRY);
      im1.intoArray(out, at + row + ENTRY + N);
      re2.intoArray(out, at + row + 2 * ENTRY);
      im2.intoArray(out, at + row + 2 * ENTRY + N);
    }
  }
}
