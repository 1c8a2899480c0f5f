package org.glueball.internal.vector;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.glueball.internal.vector.VectorLanes.F;
import static org.glueball.internal.vector.VectorLanes.N;
import static org.glueball.internal.vector.VectorLanes.WIDTH;
import static org.glueball.internal.vector.VectorLanes.bounded;

import jdk.incubator.vector.FloatVector;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.kernel.SpecialUnitaryKernels;

/** The twin of {@link org.glueball.internal.kernel.TripletKernels}. */
class VectorTriplets implements SpecialUnitaryKernels {
  static final int ENTRY = 2 * N;
  static final int ROW = 3 * ENTRY;
  static final int BLOCK = 3 * ROW;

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
      multiply(
          out,
          Lanes.at(lane, BLOCK),
          base,
          Lanes.at(lane, baseStride),
          weight,
          a,
          adjointA,
          b,
          adjointB);
    }
  }

  /** All of b stays in registers, as x + i y, while the rows of a pass. */
  private static void multiply(
      float[] out,
      int at,
      float[] base,
      int from,
      float weight,
      float[] a,
      boolean adjointA,
      float[] b,
      boolean adjointB) {
    at = bounded(at);
    from = bounded(from);
    int down = adjointB ? ENTRY : ROW;
    int right = ROW + ENTRY - down;
    float onB = adjointB ? -1 : 1;
    FloatVector x00 = fromArray(F, b, at);
    FloatVector y00 = fromArray(F, b, at + N).mul(onB);
    FloatVector x01 = fromArray(F, b, at + right);
    FloatVector y01 = fromArray(F, b, at + right + N).mul(onB);
    FloatVector x02 = fromArray(F, b, at + 2 * right);
    FloatVector y02 = fromArray(F, b, at + 2 * right + N).mul(onB);
    FloatVector x10 = fromArray(F, b, at + down);
    FloatVector y10 = fromArray(F, b, at + down + N).mul(onB);
    FloatVector x11 = fromArray(F, b, at + down + right);
    FloatVector y11 = fromArray(F, b, at + down + right + N).mul(onB);
    FloatVector x12 = fromArray(F, b, at + down + 2 * right);
    FloatVector y12 = fromArray(F, b, at + down + 2 * right + N).mul(onB);
    FloatVector x20 = fromArray(F, b, at + 2 * down);
    FloatVector y20 = fromArray(F, b, at + 2 * down + N).mul(onB);
    FloatVector x21 = fromArray(F, b, at + 2 * down + right);
    FloatVector y21 = fromArray(F, b, at + 2 * down + right + N).mul(onB);
    FloatVector x22 = fromArray(F, b, at + 2 * down + 2 * right);
    FloatVector y22 = fromArray(F, b, at + 2 * down + 2 * right + N).mul(onB);
    int along = adjointA ? ROW : ENTRY;
    float onA = adjointA ? -weight : weight;
    for (int row = 0, p = at; row < BLOCK; row += ROW, p = bounded(p + ROW + ENTRY - along)) {
      FloatVector re0 = fromArray(F, a, p).mul(weight);
      FloatVector im0 = fromArray(F, a, p + N).mul(onA);
      FloatVector re1 = fromArray(F, a, p + along).mul(weight);
      FloatVector im1 = fromArray(F, a, p + along + N).mul(onA);
      FloatVector re2 = fromArray(F, a, p + 2 * along).mul(weight);
      FloatVector im2 = fromArray(F, a, p + 2 * along + N).mul(onA);
      FloatVector m0 = im0.neg();
      FloatVector m1 = im1.neg();
      FloatVector m2 = im2.neg();
      FloatVector re = m0.fma(y00, re0.fma(x00, fromArray(F, base, from + row)));
      FloatVector im = re0.fma(y00, im0.fma(x00, fromArray(F, base, from + row + N)));
      m2.fma(y20, re2.fma(x20, m1.fma(y10, re1.fma(x10, re)))).intoArray(out, at + row);
      re2.fma(y20, im2.fma(x20, re1.fma(y10, im1.fma(x10, im)))).intoArray(out, at + row + N);
      re = m0.fma(y01, re0.fma(x01, fromArray(F, base, from + row + ENTRY)));
      im = re0.fma(y01, im0.fma(x01, fromArray(F, base, from + row + ENTRY + N)));
      m2.fma(y21, re2.fma(x21, m1.fma(y11, re1.fma(x11, re)))).intoArray(out, at + row + ENTRY);
      re2.fma(y21, im2.fma(x21, re1.fma(y11, im1.fma(x11, im))))
          .intoArray(out, at + row + ENTRY + N);
      re = m0.fma(y02, re0.fma(x02, fromArray(F, base, from + row + 2 * ENTRY)));
      im = re0.fma(y02, im0.fma(x02, fromArray(F, base, from + row + 2 * ENTRY + N)));
      m2.fma(y22, re2.fma(x22, m1.fma(y12, re1.fma(x12, re)))).intoArray(out, at + row + 2 * ENTRY);
      re2.fma(y22, im2.fma(x22, re1.fma(y12, im1.fma(x12, im))))
          .intoArray(out, at + row + 2 * ENTRY + N);
    }
  }

  @Override
  public void addTrace(float[] sums, float[] a, float[] b, boolean adjointB) {
    int along = adjointB ? ENTRY : ROW;
    float onB = adjointB ? -1 : 1;
    for (int lane = 0, lanes = Lanes.total(sums, Lanes.TRACE); lane < lanes; lane += WIDTH) {
      addTrace(sums, Lanes.at(lane, Lanes.TRACE), a, b, Lanes.at(lane, BLOCK), along, onB);
    }
  }

  private static void addTrace(
      float[] sums, int to, float[] a, float[] b, int at, int along, float onB) {
    to = bounded(to);
    at = bounded(at);
    FloatVector rr = FloatVector.zero(F);
    FloatVector ii = rr;
    FloatVector ri = rr;
    FloatVector ir = rr;
    for (int i = 0; i < 3; i++) {
      for (int k = 0; k < 3; k++) {
        int p = at + i * ROW + k * ENTRY;
        int q = at + i * (ROW + ENTRY - along) + k * along;
        FloatVector re = fromArray(F, a, p);
        FloatVector im = fromArray(F, a, p + N);
        FloatVector x = fromArray(F, b, q);
        FloatVector y = fromArray(F, b, q + N);
        rr = re.fma(x, rr);
        ii = im.fma(y, ii);
        ri = re.fma(y, ri);
        ir = im.fma(x, ir);
      }
    }
    fromArray(F, sums, to).add(ii.fma(broadcast(F, -onB), rr)).intoArray(sums, to);
    fromArray(F, sums, to + N).add(ri.fma(broadcast(F, onB), ir)).intoArray(sums, to + N);
  }

  @Override
  public void project(float[] k, float[] link, float[] staples, int parity, int upper, int lower) {
    for (int lane = 0, lanes = Lanes.total(k, Lanes.QUATERNION); lane < lanes; lane += WIDTH) {
      int at = Lanes.at(lane, 2 * BLOCK) + parity * BLOCK;
      projectRows(
          k, Lanes.at(lane, Lanes.QUATERNION), link, staples, at + upper * ROW, at + lower * ROW);
    }
  }

  private static void projectRows(float[] k, int to, float[] link, float[] staples, int p, int q) {
    to = bounded(to);
    p = bounded(p);
    q = bounded(q);
    FloatVector k0 = FloatVector.zero(F);
    FloatVector k1 = k0;
    FloatVector k2 = k0;
    FloatVector k3 = k0;
    for (int column = 0; column < ROW; column += ENTRY) {
      FloatVector a = fromArray(F, link, p + column);
      FloatVector b = fromArray(F, link, p + column + N);
      FloatVector c = fromArray(F, link, q + column);
      FloatVector d = fromArray(F, link, q + column + N);
      FloatVector sa = fromArray(F, staples, p + column);
      FloatVector sb = fromArray(F, staples, p + column + N);
      FloatVector sc = fromArray(F, staples, q + column);
      FloatVector sd = fromArray(F, staples, q + column + N);
      k0 = k0.add(sd.fma(d, sc.fma(c, sb.fma(b, sa.mul(a)))));
      k1 = k1.add(sd.fma(a, sb.mul(c)).sub(sc.fma(b, sa.mul(d))));
      k2 = k2.add(sb.fma(d, sa.mul(c)).sub(sd.fma(b, sc.mul(a))));
      k3 = k3.add(sc.fma(d, sb.mul(a)).sub(sd.fma(c, sa.mul(b))));
    }
    k0.intoArray(k, to);
    k1.intoArray(k, to + N);
    k2.intoArray(k, to + 2 * N);
    k3.intoArray(k, to + 3 * N);
  }

  @Override
  public void rotate(float[] link, float[] r, int parity, int upper, int lower) {
    for (int lane = 0, lanes = Lanes.total(r, Lanes.QUATERNION); lane < lanes; lane += WIDTH) {
      int at = Lanes.at(lane, 2 * BLOCK) + parity * BLOCK;
      rotateRows(link, at + upper * ROW, at + lower * ROW, r, Lanes.at(lane, Lanes.QUATERNION));
    }
  }

  private static void rotateRows(float[] link, int p, int q, float[] r, int from) {
    p = bounded(p);
    q = bounded(q);
    from = bounded(from);
    FloatVector r0 = fromArray(F, r, from);
    FloatVector r1 = fromArray(F, r, from + N);
    FloatVector r2 = fromArray(F, r, from + 2 * N);
    FloatVector r3 = fromArray(F, r, from + 3 * N);
    FloatVector m1 = r1.neg();
    FloatVector m2 = r2.neg();
    FloatVector m3 = r3.neg();
    for (int column = 0; column < ROW; column += ENTRY) {
      FloatVector a = fromArray(F, link, p + column);
      FloatVector b = fromArray(F, link, p + column + N);
      FloatVector c = fromArray(F, link, q + column);
      FloatVector d = fromArray(F, link, q + column + N);
      m1.fma(d, r2.fma(c, m3.fma(b, r0.mul(a)))).intoArray(link, p + column);
      r1.fma(c, r2.fma(d, r3.fma(a, r0.mul(b)))).intoArray(link, p + column + N);
      m1.fma(b, m2.fma(a, r3.fma(d, r0.mul(c)))).intoArray(link, q + column);
      r1.fma(a, m2.fma(b, m3.fma(c, r0.mul(d)))).intoArray(link, q + column + N);
    }
  }
}
