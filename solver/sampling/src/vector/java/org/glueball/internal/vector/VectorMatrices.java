package org.glueball.internal.vector;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.glueball.internal.vector.VectorLanes.F;
import static org.glueball.internal.vector.VectorLanes.N;
import static org.glueball.internal.vector.VectorLanes.WIDTH;

import jdk.incubator.vector.FloatVector;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.kernel.MatrixKernels;

/** The twin of {@link org.glueball.internal.kernel.ComplexKernels} for 3 by 3 matrices. */
public final class VectorMatrices implements MatrixKernels {
  private static final int ENTRY = 2 * N;
  private static final int ROW = 3 * ENTRY;
  private static final int BLOCK = 3 * ROW;

  @Override
  public void multiply(
      float[] out,
      float[] base,
      float weight,
      float[] a,
      boolean adjointA,
      float[] b,
      boolean adjointB) {
    int alongA = adjointA ? ROW : ENTRY;
    int alongB = adjointB ? ENTRY : ROW;
    float onA = adjointA ? -weight : weight;
    float onB = adjointB ? -1 : 1;
    for (int lane = 0, lanes = Lanes.total(out, BLOCK); lane < lanes; lane += WIDTH) {
      int at = Lanes.at(lane, BLOCK);
      for (int i = 0; i < 3; i++) {
        row(
            out,
            base,
            at + i * ROW,
            weight,
            a,
            at + i * (ROW + ENTRY - alongA),
            alongA,
            onA,
            b,
            at,
            alongB,
            onB);
      }
    }
  }

  /** One row of a stays in registers, with the sign of b's imaginary parts folded into it. */
  private static void row(
      float[] out,
      float[] base,
      int to,
      float weight,
      float[] a,
      int p,
      int alongA,
      float onA,
      float[] b,
      int at,
      int alongB,
      float onB) {
    FloatVector re0 = fromArray(F, a, p).mul(weight);
    FloatVector im0 = fromArray(F, a, p + N).mul(onA);
    FloatVector re1 = fromArray(F, a, p + alongA).mul(weight);
    FloatVector im1 = fromArray(F, a, p + alongA + N).mul(onA);
    FloatVector re2 = fromArray(F, a, p + 2 * alongA).mul(weight);
    FloatVector im2 = fromArray(F, a, p + 2 * alongA + N).mul(onA);
    FloatVector signedRe0 = re0.mul(onB);
    FloatVector signedIm0 = im0.mul(-onB);
    FloatVector signedRe1 = re1.mul(onB);
    FloatVector signedIm1 = im1.mul(-onB);
    FloatVector signedRe2 = re2.mul(onB);
    FloatVector signedIm2 = im2.mul(-onB);
    for (int j = 0; j < 3; j++) {
      int q = at + j * (ROW + ENTRY - alongB);
      FloatVector x0 = fromArray(F, b, q);
      FloatVector y0 = fromArray(F, b, q + N);
      FloatVector x1 = fromArray(F, b, q + alongB);
      FloatVector y1 = fromArray(F, b, q + alongB + N);
      FloatVector x2 = fromArray(F, b, q + 2 * alongB);
      FloatVector y2 = fromArray(F, b, q + 2 * alongB + N);
      FloatVector re = signedIm0.fma(y0, re0.fma(x0, fromArray(F, base, to + j * ENTRY)));
      FloatVector im = signedRe0.fma(y0, im0.fma(x0, fromArray(F, base, to + j * ENTRY + N)));
      signedIm2
          .fma(y2, re2.fma(x2, signedIm1.fma(y1, re1.fma(x1, re))))
          .intoArray(out, to + j * ENTRY);
      signedRe2
          .fma(y2, im2.fma(x2, signedRe1.fma(y1, im1.fma(x1, im))))
          .intoArray(out, to + j * ENTRY + N);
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
