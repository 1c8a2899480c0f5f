package org.glueball.internal.kernel;

import static org.glueball.internal.kernel.MultiplyAdd.fma;

import java.util.Arrays;

/** SU(2) as quaternions: four components in place of eight, and half the work in a product. */
public final class QuaternionKernels implements SpecialUnitaryKernels {
  private static final int N = Lanes.COUNT;
  private static final int BLOCK = Lanes.QUATERNION;

  private final float[] sum = new float[4];

  @Override
  public void multiply(
      float[] out,
      float[] base,
      float weight,
      float[] a,
      boolean adjointA,
      float[] b,
      boolean adjointB) {
    for (int lane = 0, lanes = Lanes.total(out, BLOCK); lane < lanes; lane++) {
      int at = Lanes.at(lane, BLOCK);
      int from = Lanes.at(lane, Lanes.stride(base, BLOCK));
      for (int c = 0; c < 4; c++) {
        sum[c] = base[from + c * N];
      }
      multiply(out, at, weight, a, at, adjointA ? -weight : weight, b, at, adjointB ? -1 : 1);
    }
  }

  @Override
  public void addTrace(float[] sums, float[] a, float[] b, boolean adjointB) {
    for (int lane = 0, lanes = Lanes.total(sums, Lanes.TRACE); lane < lanes; lane++) {
      int at = Lanes.at(lane, BLOCK);
      int to = Lanes.at(lane, Lanes.TRACE);
      sums[to] = fma(fma(vectorPart(a, b, at), adjointB ? 1 : -1, a[at] * b[at]), 2, sums[to]);
    }
  }

  @Override
  public void project(float[] k, float[] link, float[] staples, int parity, int upper, int lower) {
    for (int lane = 0, lanes = Lanes.total(k, BLOCK); lane < lanes; lane++) {
      int at = Lanes.at(lane, 2 * BLOCK) + parity * BLOCK;
      Arrays.fill(sum, 0);
      multiply(k, Lanes.at(lane, BLOCK), 2, staples, at, 2, link, at, -1);
    }
  }

  @Override
  public void rotate(float[] link, float[] r, int parity, int upper, int lower) {
    for (int lane = 0, lanes = Lanes.total(r, BLOCK); lane < lanes; lane++) {
      int at = Lanes.at(lane, 2 * BLOCK) + parity * BLOCK;
      Arrays.fill(sum, 0);
      multiply(link, at, 1, r, Lanes.at(lane, BLOCK), 1, link, at, 1);
    }
  }

  /** Mirrors the link in the direction of its staples. */
  @Override
  public boolean overRelax(float[] link, float[] staples, int parity) {
    for (int lane = 0, lanes = Lanes.total(link, 2 * BLOCK); lane < lanes; lane++) {
      int at = Lanes.at(lane, 2 * BLOCK) + parity * BLOCK;
      float overlap = fma(link[at], staples[at], vectorPart(link, staples, at));
      float factor = (overlap + overlap) / PlainLanes.square(staples, at, BLOCK);
      for (int c = at; c < at + BLOCK; c += N) {
        link[c] = fma(staples[c], factor, -link[c]);
      }
    }
    return true;
  }

  private static float vectorPart(float[] a, float[] b, int at) {
    return fma(
        a[at + 3 * N], b[at + 3 * N], fma(a[at + 2 * N], b[at + 2 * N], a[at + N] * b[at + N]));
  }

  private void multiply(
      float[] out, int at, float weight, float[] a, int i, float onA, float[] b, int j, float onB) {
    product(sum, a[i] * weight, a[i + N] * onA, a[i + 2 * N] * onA, a[i + 3 * N] * onA, b, j, onB);
    for (int c = 0; c < 4; c++) {
      out[at + c * N] = sum[c];
    }
  }

  /** Adds a b to a sum, with a factor on the vector part of b. */
  static void product(
      float[] sum, float a0, float a1, float a2, float a3, float[] b, int j, float onB) {
    float b0 = b[j];
    float b1 = b[j + N] * onB;
    float b2 = b[j + 2 * N] * onB;
    float b3 = b[j + 3 * N] * onB;
    sum[0] = fma(-a3, b3, fma(-a2, b2, fma(-a1, b1, fma(a0, b0, sum[0]))));
    sum[1] = fma(-a3, b2, fma(a2, b3, fma(a1, b0, fma(a0, b1, sum[1]))));
    sum[2] = fma(a3, b1, fma(a2, b0, fma(-a1, b3, fma(a0, b2, sum[2]))));
    sum[3] = fma(a3, b0, fma(-a2, b1, fma(a1, b2, fma(a0, b3, sum[3]))));
  }
}
