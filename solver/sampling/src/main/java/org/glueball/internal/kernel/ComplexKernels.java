package org.glueball.internal.kernel;

import static org.glueball.internal.kernel.MultiplyAdd.fma;

/**
 * Any group as n by n matrices, by rows, each entry with its real part first. It is scratch space
 * for one thread.
 *
 * <p>The quaternion r of a subgroup stands for {@code (r0 + i r3, r2 + i r1; -r2 + i r1, r0 - i
 * r3)}.
 */
public final class ComplexKernels implements MatrixKernels {
  private static final int N = Lanes.COUNT;
  private static final int ENTRY = 2 * N;

  private final int colours;
  private final int row;
  private final int block;
  private final float[] real;
  private final float[] imaginary;

  /** Takes n. */
  public ComplexKernels(int colours) {
    this.colours = colours;
    row = colours * ENTRY;
    block = colours * row;
    real = new float[colours];
    imaginary = new float[colours];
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
    int alongA = adjointA ? row : ENTRY;
    int alongB = adjointB ? ENTRY : row;
    float onA = adjointA ? -weight : weight;
    float onB = adjointB ? -1 : 1;
    for (int lane = 0, lanes = Lanes.total(out, block); lane < lanes; lane++) {
      int at = Lanes.at(lane, block);
      int toBase = Lanes.at(lane, Lanes.stride(base, block)) - at;
      for (int i = 0; i < colours; i++) {
        for (int k = 0, p = at + i * (row + ENTRY - alongA); k < colours; k++, p += alongA) {
          real[k] = a[p] * weight;
          imaginary[k] = a[p + N] * onA;
        }
        for (int j = 0; j < colours; j++) {
          int to = at + i * row + j * ENTRY;
          float re = base[to + toBase];
          float im = base[to + toBase + N];
          for (int k = 0, q = at + j * (row + ENTRY - alongB); k < colours; k++, q += alongB) {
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
    float onB = adjointB ? -1 : 1;
    for (int lane = 0, lanes = Lanes.total(sums, Lanes.TRACE); lane < lanes; lane++) {
      int at = Lanes.at(lane, block);
      float rr = 0;
      float ii = 0;
      float ri = 0;
      float ir = 0;
      for (int i = 0; i < colours; i++) {
        for (int k = 0; k < colours; k++) {
          int p = at + i * row + k * ENTRY;
          int q = adjointB ? p : at + k * row + i * ENTRY;
          rr = fma(a[p], b[q], rr);
          ii = fma(a[p + N], b[q + N], ii);
          ri = fma(a[p], b[q + N], ri);
          ir = fma(a[p + N], b[q], ir);
        }
      }
      int to = Lanes.at(lane, Lanes.TRACE);
      sums[to] += fma(ii, -onB, rr);
      sums[to + N] += fma(ri, onB, ir);
    }
  }

  @Override
  public void project(float[] k, float[] u, float[] s, int parity, int upper, int lower) {
    for (int lane = 0, lanes = Lanes.total(k, Lanes.QUATERNION); lane < lanes; lane++) {
      int at = Lanes.at(lane, 2 * block) + parity * block;
      float k0 = 0;
      float k1 = 0;
      float k2 = 0;
      float k3 = 0;
      for (int column = 0; column < row; column += ENTRY) {
        int p = at + upper * row + column;
        int q = at + lower * row + column;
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
      int at = Lanes.at(lane, 2 * block) + parity * block;
      int from = Lanes.at(lane, Lanes.QUATERNION);
      float r0 = r[from];
      float r1 = r[from + N];
      float r2 = r[from + 2 * N];
      float r3 = r[from + 3 * N];
      for (int column = 0; column < row; column += ENTRY) {
        int p = at + upper * row + column;
        int q = at + lower * row + column;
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
