package org.glueball.internal.kernel;

import static org.glueball.internal.kernel.MultiplyAdd.fma;

/** A real irrep as n by n real matrices, by rows. It is scratch space for one thread. */
public final class RealKernels implements MatrixKernels {
  private static final int N = Lanes.COUNT;

  private final int colours;
  private final int row;
  private final int block;
  private final float[] saved;

  /** Takes n. */
  public RealKernels(int colours) {
    this.colours = colours;
    row = colours * N;
    block = colours * row;
    saved = new float[colours];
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
    int alongA = adjointA ? row : N;
    int alongB = adjointB ? N : row;
    for (int lane = 0, lanes = Lanes.total(out, block); lane < lanes; lane++) {
      int at = Lanes.at(lane, block);
      int toBase = Lanes.at(lane, Lanes.stride(base, block)) - at;
      for (int i = 0; i < colours; i++) {
        for (int k = 0; k < colours; k++) {
          saved[k] = a[at + i * (row + N - alongA) + k * alongA];
        }
        for (int j = 0; j < colours; j++) {
          float sum = 0;
          for (int k = 0, q = at + j * (row + N - alongB); k < colours; k++, q += alongB) {
            sum = fma(saved[k], b[q], sum);
          }
          int to = at + i * row + j * N;
          out[to] = fma(sum, weight, base[to + toBase]);
        }
      }
    }
  }

  @Override
  public void addTrace(float[] sums, float[] a, float[] b, boolean adjointB) {
    for (int lane = 0, lanes = Lanes.total(sums, Lanes.TRACE); lane < lanes; lane++) {
      int at = Lanes.at(lane, block);
      for (int i = 0; i < colours; i++) {
        float sum = 0;
        for (int k = 0; k < colours; k++) {
          int p = at + i * row + k * N;
          sum = fma(a[p], b[adjointB ? p : at + k * row + i * N], sum);
        }
        sums[Lanes.at(lane, Lanes.TRACE)] += sum;
      }
    }
  }
}
