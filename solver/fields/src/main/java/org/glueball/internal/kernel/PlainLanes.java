package org.glueball.internal.kernel;

import static org.glueball.internal.kernel.MultiplyAdd.fma;

/** One lane at a time. */
public final class PlainLanes implements LaneKernels {
  private static final int N = Lanes.COUNT;

  @Override
  public void combine(
      float[] out,
      int at,
      float[] base,
      int from,
      float weight,
      float[] a,
      int i,
      float[] b,
      int j,
      int length) {
    for (int k = 0; k < length; k++) {
      out[at + k] = fma(a[i + k] + b[j + k], weight, base[from + k]);
    }
  }

  @Override
  public void normalise(float[] matrix, int block, float norm, float[] traces) {
    for (int lane = 0, lanes = Lanes.total(matrix, block); lane < lanes; lane++) {
      int at = Lanes.at(lane, block);
      float factor = norm / root(traces[Lanes.at(lane, Lanes.TRACE)] + TINY);
      for (int c = at; c < at + block; c += N) {
        matrix[c] *= factor;
      }
    }
  }

  @Override
  public void reflect(float[] k) {
    for (int lane = 0, lanes = Lanes.total(k, Lanes.QUATERNION); lane < lanes; lane++) {
      int at = Lanes.at(lane, Lanes.QUATERNION);
      float factor = (k[at] + k[at]) / square(k, at, Lanes.QUATERNION);
      k[at] = fma(k[at], factor, -1);
      for (int c = 1; c < 4; c++) {
        k[at + c * N] *= factor;
      }
    }
  }

  @Override
  public void draw(float[] k, float[] gaussians, float[] uniforms) {
    float[] drawn = new float[4];
    for (int lane = 0, lanes = Lanes.total(k, Lanes.QUATERNION); lane < lanes; lane++) {
      int at = Lanes.at(lane, Lanes.QUATERNION);
      float inverse = 1 / root(square(k, at, Lanes.QUATERNION));
      float distance = square(gaussians, at + N, 3 * N) * inverse * 0.5f;
      float room = fma(distance, -0.5f, 1);
      float uniform = uniforms[Lanes.START + lane];
      float along = (1 - distance) * inverse;
      float spread = root(room * inverse) * inverse;
      QuaternionKernels.product(
          drawn,
          along,
          spread * gaussians[at + N],
          spread * gaussians[at + 2 * N],
          spread * gaussians[at + 3 * N],
          k,
          at,
          1);
      for (int c = 0; c < 4; c++) {
        k[at + c * N] = uniform * uniform < room ? drawn[c] : c == 0 ? 1 : 0;
        drawn[c] = 0;
      }
    }
  }

  @Override
  public void uniforms(int[] state, float[] out) {
    for (int k = 0; k < out.length - Lanes.START; k++) {
      int s = k % N;
      int bits = Integer.rotateLeft(state[s] + state[s + 3 * N], 7) + state[s];
      int shifted = state[s + N] << 9;
      state[s + 2 * N] ^= state[s];
      state[s + 3 * N] ^= state[s + N];
      state[s + N] ^= state[s + 2 * N];
      state[s] ^= state[s + 3 * N];
      state[s + 2 * N] ^= shifted;
      state[s + 3 * N] = Integer.rotateLeft(state[s + 3 * N], 11);
      out[Lanes.START + k] = Float.intBitsToFloat((bits >>> 9) | ONE) - 1;
    }
  }

  @Override
  public void gaussians(float[] numbers) {
    for (int lane = 0, lanes = Lanes.total(numbers, 2 * N); lane < lanes; lane++) {
      int at = Lanes.at(lane, 2 * N);
      float radius = root(-2 * log(1 - numbers[at]));
      float half = (numbers[at + N] - 0.5f) * (float) Math.PI;
      float z = half * half;
      float sin =
          half
              * fma(
                  fma(
                      fma(fma(fma(z, -1f / 39_916_800, 1f / 362_880), z, -1f / 5040), z, 1f / 120),
                      z,
                      -1f / 6),
                  z,
                  1);
      float cos =
          fma(
              fma(
                  fma(
                      fma(
                          fma(fma(z, 1f / 479_001_600, -1f / 3_628_800), z, 1f / 40_320),
                          z,
                          -1f / 720),
                      z,
                      1f / 24),
                  z,
                  -0.5f),
              z,
              1);
      numbers[at] = (cos + sin) * (cos - sin) * radius;
      numbers[at + N] = (sin + sin) * cos * radius;
    }
  }

  /** The exponent's share, and the series of atanh for a mantissa between sqrt(1/2) and sqrt(2). */
  private static float log(float value) {
    int bits = Float.floatToRawIntBits(value) - ROOT_HALF;
    float mantissa = Float.intBitsToFloat((bits & 0x7fffff) + ROOT_HALF);
    float s = (mantissa - 1) / (mantissa + 1);
    float z = s * s;
    float series = fma(fma(fma(fma(z, 2f / 9, 2f / 7), z, 2f / 5), z, 2f / 3), z, 2);
    return fma((float) (bits >> 23), LOG_TWO, series * s);
  }

  static float square(float[] array, int at, int length) {
    float sum = TINY;
    for (int c = at; c < at + length; c += N) {
      sum = fma(array[c], array[c], sum);
    }
    return sum;
  }

  private static float root(float value) {
    return (float) Math.sqrt(value);
  }
}
