package org.glueball.internal.kernel;

import static org.glueball.internal.kernel.MultiplyAdd.fma;

/**
 * Any irrep as n by n matrices, by rows, each entry with its real part first. It is scratch space
 * for one thread.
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
          real[k] = a[p];
          imaginary[k] = a[p + N];
        }
        for (int j = 0; j < colours; j++) {
          float rr = 0;
          float ii = 0;
          float ri = 0;
          float ir = 0;
          for (int k = 0, q = at + j * (row + ENTRY - alongB); k < colours; k++, q += alongB) {
            rr = fma(real[k], b[q], rr);
            ii = fma(imaginary[k], b[q + N], ii);
            ri = fma(real[k], b[q + N], ri);
            ir = fma(imaginary[k], b[q], ir);
          }
          int to = at + i * row + j * ENTRY;
          out[to] = fma(ii, -onA * onB, fma(rr, weight, base[to + toBase]));
          out[to + N] = fma(ir, onA, fma(ri, weight * onB, base[to + toBase + N]));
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
}
