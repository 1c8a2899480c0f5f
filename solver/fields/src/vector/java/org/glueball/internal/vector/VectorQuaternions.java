package org.glueball.internal.vector;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.glueball.internal.vector.VectorLanes.F;
import static org.glueball.internal.vector.VectorLanes.N;
import static org.glueball.internal.vector.VectorLanes.WIDTH;
import static org.glueball.internal.vector.VectorLanes.bounded;

import jdk.incubator.vector.FloatVector;
import org.glueball.internal.kernel.LaneKernels;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.kernel.SpecialUnitaryKernels;

/** The twin of {@link org.glueball.internal.kernel.QuaternionKernels}. */
public final class VectorQuaternions implements SpecialUnitaryKernels {
  private static final int BLOCK = Lanes.QUATERNION;
  private static final float[] ZERO = Lanes.array(1, BLOCK);

  @Override
  public void multiply(
      float[] out,
      float[] base,
      float weight,
      float[] a,
      boolean adjointA,
      float[] b,
      boolean adjointB) {
    float onA = adjointA ? -weight : weight;
    float onB = adjointB ? -1 : 1;
    int baseStride = Lanes.stride(base, BLOCK);
    for (int lane = 0, lanes = Lanes.total(out, BLOCK); lane < lanes; lane += WIDTH) {
      int at = Lanes.at(lane, BLOCK);
      multiply(out, at, base, Lanes.at(lane, baseStride), weight, a, at, onA, b, at, onB);
    }
  }

  @Override
  public void project(float[] k, float[] link, float[] staples, int parity, int upper, int lower) {
    for (int lane = 0, lanes = Lanes.total(k, BLOCK); lane < lanes; lane += WIDTH) {
      int at = Lanes.at(lane, 2 * BLOCK) + parity * BLOCK;
      multiply(k, Lanes.at(lane, BLOCK), ZERO, Lanes.START, 2, staples, at, 2, link, at, -1);
    }
  }

  @Override
  public void rotate(float[] link, float[] r, int parity, int upper, int lower) {
    for (int lane = 0, lanes = Lanes.total(r, BLOCK); lane < lanes; lane += WIDTH) {
      int at = Lanes.at(lane, 2 * BLOCK) + parity * BLOCK;
      multiply(link, at, ZERO, Lanes.START, 1, r, Lanes.at(lane, BLOCK), 1, link, at, 1);
    }
  }

  private static void multiply(
      float[] out,
      int at,
      float[] base,
      int from,
      float weight,
      float[] a,
      int i,
      float onA,
      float[] b,
      int j,
      float onB) {
    at = bounded(at);
    from = bounded(from);
    i = bounded(i);
    j = bounded(j);
    FloatVector a0 = fromArray(F, a, i).mul(weight);
    FloatVector a1 = fromArray(F, a, i + N).mul(onA);
    FloatVector a2 = fromArray(F, a, i + 2 * N).mul(onA);
    FloatVector a3 = fromArray(F, a, i + 3 * N).mul(onA);
    FloatVector m1 = a1.neg();
    FloatVector m2 = a2.neg();
    FloatVector m3 = a3.neg();
    FloatVector b0 = fromArray(F, b, j);
    FloatVector b1 = fromArray(F, b, j + N).mul(onB);
    FloatVector b2 = fromArray(F, b, j + 2 * N).mul(onB);
    FloatVector b3 = fromArray(F, b, j + 3 * N).mul(onB);
    m3.fma(b3, m2.fma(b2, m1.fma(b1, a0.fma(b0, fromArray(F, base, from))))).intoArray(out, at);
    m3.fma(b2, a2.fma(b3, a1.fma(b0, a0.fma(b1, fromArray(F, base, from + N)))))
        .intoArray(out, at + N);
    a3.fma(b1, a2.fma(b0, m1.fma(b3, a0.fma(b2, fromArray(F, base, from + 2 * N)))))
        .intoArray(out, at + 2 * N);
    a3.fma(b0, m2.fma(b1, a1.fma(b2, a0.fma(b3, fromArray(F, base, from + 3 * N)))))
        .intoArray(out, at + 3 * N);
  }

  @Override
  public void addTrace(float[] sums, float[] a, float[] b, boolean adjointB) {
    float sign = adjointB ? 1 : -1;
    for (int lane = 0, lanes = Lanes.total(sums, Lanes.TRACE); lane < lanes; lane += WIDTH) {
      addTrace(sums, Lanes.at(lane, Lanes.TRACE), a, b, Lanes.at(lane, BLOCK), sign);
    }
  }

  private static void addTrace(float[] sums, int to, float[] a, float[] b, int at, float sign) {
    to = bounded(to);
    at = bounded(at);
    FloatVector sum = fromArray(F, a, at + N).mul(fromArray(F, b, at + N));
    sum = fromArray(F, a, at + 2 * N).fma(fromArray(F, b, at + 2 * N), sum);
    sum = fromArray(F, a, at + 3 * N).fma(fromArray(F, b, at + 3 * N), sum);
    sum.fma(broadcast(F, sign), fromArray(F, a, at).mul(fromArray(F, b, at)))
        .fma(broadcast(F, 2f), fromArray(F, sums, to))
        .intoArray(sums, to);
  }

  @Override
  public boolean overRelax(float[] link, float[] staples, int parity) {
    for (int lane = 0, lanes = Lanes.total(link, 2 * BLOCK); lane < lanes; lane += WIDTH) {
      mirror(link, staples, Lanes.at(lane, 2 * BLOCK) + parity * BLOCK);
    }
    return true;
  }

  private static void mirror(float[] link, float[] staples, int at) {
    at = bounded(at);
    FloatVector u0 = fromArray(F, link, at);
    FloatVector u1 = fromArray(F, link, at + N);
    FloatVector u2 = fromArray(F, link, at + 2 * N);
    FloatVector u3 = fromArray(F, link, at + 3 * N);
    FloatVector s0 = fromArray(F, staples, at);
    FloatVector s1 = fromArray(F, staples, at + N);
    FloatVector s2 = fromArray(F, staples, at + 2 * N);
    FloatVector s3 = fromArray(F, staples, at + 3 * N);
    FloatVector overlap = u0.fma(s0, u3.fma(s3, u2.fma(s2, u1.mul(s1))));
    FloatVector factor =
        overlap
            .add(overlap)
            .div(s3.fma(s3, s2.fma(s2, s1.fma(s1, s0.fma(s0, broadcast(F, LaneKernels.TINY))))));
    s0.fma(factor, u0.neg()).intoArray(link, at);
    s1.fma(factor, u1.neg()).intoArray(link, at + N);
    s2.fma(factor, u2.neg()).intoArray(link, at + 2 * N);
    s3.fma(factor, u3.neg()).intoArray(link, at + 3 * N);
  }
}
