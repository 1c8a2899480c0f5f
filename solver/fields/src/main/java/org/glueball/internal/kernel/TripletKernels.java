package org.glueball.internal.kernel;

import static org.glueball.internal.kernel.MultiplyAdd.fma;

/**
 * Complex 3 by 3 matrices, stored as in {@link ComplexKernels}. It is scratch space for one thread.
 */
public final class TripletKernels implements SpecialUnitaryKernels {
  private static final int N = Lanes.COUNT;
  private static final int ENTRY = 2 * N;
  private static final int COLOURS = 3;
  private static final int ROW = COLOURS * ENTRY;
  private static final int BLOCK = COLOURS * ROW;

  private final ComplexKernels anySize = new ComplexKernels(COLOURS);
  private final float[] real = new float[COLOURS];
  private final float[] imaginary = new float[COLOURS];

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
    for (int lane = 0, lanes = Lanes.total(out, BLOCK); lane < lanes; lane++) {
      int at = Lanes.at(lane, BLOCK);
      int toBase = Lanes.at(lane, Lanes.stride(base, BLOCK)) - at;
      for (int i = 0; i < COLOURS; i++) {
        for (int k = 0, p = at + i * (ROW + ENTRY - alongA); k < COLOURS; k++, p += alongA) {
          real[k] = a[p] * weight;
          imaginary[k] = a[p + N] * onA;
        }
        for (int j = 0; j < COLOURS; j++) {
          int to = at + i * ROW + j * ENTRY;
          float re = base[to + toBase];
          float im = base[to + toBase + N];
          for (int k = 0, q = at + j * (ROW + ENTRY - alongB); k < COLOURS; k++, q += alongB) {
            float other = b[q + N] * onB;
            re = fma(-imaginary[k], other, fma(real[k], b[q], re));
            im = fma(real[k], other, fma(imaginary[k], b[q], im));
          }
          out[to] = re;
          out[to + N] = im;
        }
      }
    }
  }

  @Override
  public void addTrace(float[] sums, float[] a, float[] b, boolean adjointB) {
    anySize.addTrace(sums, a, b, adjointB);
  }

  @Override
  public void project(float[] k, float[] u, float[] s, int parity, int upper, int lower) {
    for (int lane = 0, lanes = Lanes.total(k, Lanes.QUATERNION); lane < lanes; lane++) {
      int at = Lanes.at(lane, 2 * BLOCK) + parity * BLOCK;
      float k0 = 0;
      float k1 = 0;
      float k2 = 0;
      float k3 = 0;
      for (int column = 0; column < ROW; column += ENTRY) {
        int p = at + upper * ROW + column;
        int q = at + lower * ROW + column;
        k0 += fma(s[q + N], u[q + N], fma(s[q], u[q], fma(s[p + N], u[p + N], s[p] * u[p])));
        k1 += fma(s[q + N], u[p], s[p + N] * u[q]) - fma(s[q], u[p + N], s[p] * u[q + N]);
        k2 += fma(s[p + N], u[q + N], s[p] * u[q]) - fma(s[q + N], u[p + N], s[q] * u[p]);
        k3 += fma(s[q], u[q + N], s[p + N] * u[p]) - fma(s[q + N], u[q], s[p] * u[p + N]);
      }
      int to = Lanes.at(lane, Lanes.QUATERNION);
      k[to] = k0;
      k[to + N] = k1;
      k[to + 2 * N] = k2;
      k[to + 3 * N] = k3;
    }
  }

  @Override
  public void rotate(float[] link, float[] r, int parity, int upper, int lower) {
    for (int lane = 0, lanes = Lanes.total(r, Lanes.QUATERNION); lane < lanes; lane++) {
      int at = Lanes.at(lane, 2 * BLOCK) + parity * BLOCK;
      int from = Lanes.at(lane, Lanes.QUATERNION);
      float r0 = r[from];
      float r1 = r[from + N];
      float r2 = r[from + 2 * N];
      float r3 = r[from + 3 * N];
      for (int column = 0; column < ROW; column += ENTRY) {
        int p = at + upper * ROW + column;
        int q = at + lower * ROW + column;
        float a = link[p];
        float b = link[p + N];
        float c = link[q];
        float d = link[q + N];
        link[p] = fma(-r1, d, fma(r2, c, fma(-r3, b, r0 * a)));
        link[p + N] = fma(r1, c, fma(r2, d, fma(r3, a, r0 * b)));
        link[q] = fma(-r1, b, fma(-r2, a, fma(r3, d, r0 * c)));
        link[q + N] = fma(r1, a, fma(-r2, b, fma(-r3, c, r0 * d)));
      }
    }
  }
}
