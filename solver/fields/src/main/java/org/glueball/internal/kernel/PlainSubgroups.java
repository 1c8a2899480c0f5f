package org.glueball.internal.kernel;

import static org.glueball.internal.kernel.MultiplyAdd.fma;

/**
 * Updates in a subgroup, one lane at a time.
 *
 * @param block the floats in a block of a link
 * @param columns n
 */
public record PlainSubgroups(int block, int columns) implements SubgroupKernels {
  private static final int N = Lanes.COUNT;

  @Override
  public void project(float[] k, float[] link, float[] staples, int parity, Rotation rotation) {
    int[] rows = rotation.rows();
    float[] signs = rotation.signs();
    for (int lane = 0, lanes = Lanes.total(k, Lanes.QUATERNION); lane < lanes; lane++) {
      int at = Lanes.at(lane, 2 * block) + parity * block;
      int to = Lanes.at(lane, Lanes.QUATERNION);
      if (rotation.isPlanar()) {
        k[to] +=
            dot(staples, at + rows[0], link, at + rows[0])
                + dot(staples, at + rows[1], link, at + rows[1]);
        k[to + N] =
            fma(
                dot(staples, at + rows[1], link, at + rows[0])
                    - dot(staples, at + rows[0], link, at + rows[1]),
                signs[0],
                k[to + N]);
      } else {
        projectFour(k, to, link, staples, at, rows, signs);
      }
    }
  }

  private float dot(float[] one, int i, float[] other, int j) {
    float sum = 0;
    for (int column = 0; column < block / columns; column += block / columns / columns) {
      sum = fma(one[i + column], other[j + column], sum);
    }
    return sum;
  }

  /** The sums x come from the first row with each other, and the sums y from the remaining two. */
  private void projectFour(
      float[] k, int to, float[] link, float[] staples, int start, int[] rows, float[] signs) {
    float sum = 0;
    float x1 = 0;
    float x2 = 0;
    float x3 = 0;
    float y1 = 0;
    float y2 = 0;
    float y3 = 0;
    for (int at = start; at < start + block / columns; at += block / columns / columns) {
      float a = link[at + rows[0]];
      float b = link[at + rows[1]];
      float c = link[at + rows[2]];
      float d = link[at + rows[3]];
      float sa = staples[at + rows[0]];
      float sb = staples[at + rows[1]];
      float sc = staples[at + rows[2]];
      float sd = staples[at + rows[3]];
      sum += fma(sd, d, fma(sc, c, fma(sb, b, sa * a)));
      x1 = fma(sb, a, x1) - sa * b;
      x2 = fma(sc, a, x2) - sa * c;
      x3 = fma(sd, a, x3) - sa * d;
      y1 = fma(sd, c, y1) - sc * d;
      y2 = fma(sb, d, y2) - sd * b;
      y3 = fma(sc, b, y3) - sb * c;
    }
    k[to] += sum;
    k[to + N] = fma(y1, signs[1] * signs[2], fma(x1, signs[0], k[to + N]));
    k[to + 2 * N] = fma(y2, signs[2] * signs[0], fma(x2, signs[1], k[to + 2 * N]));
    k[to + 3 * N] = fma(y3, signs[0] * signs[1], fma(x3, signs[2], k[to + 3 * N]));
  }

  @Override
  public void rotate(float[] link, float[] r, int parity, Rotation rotation) {
    int[] rows = rotation.rows();
    for (int lane = 0, lanes = Lanes.total(r, Lanes.QUATERNION); lane < lanes; lane++) {
      int start = Lanes.at(lane, 2 * block) + parity * block;
      int from = Lanes.at(lane, Lanes.QUATERNION);
      for (int at = start; at < start + block / columns; at += block / columns / columns) {
        if (rotation.isPlanar()) {
          float sin = r[from + N] * rotation.signs()[0];
          float a = link[at + rows[0]];
          float b = link[at + rows[1]];
          link[at + rows[0]] = r[from] * a - sin * b;
          link[at + rows[1]] = fma(sin, a, r[from] * b);
        } else {
          rotateFour(link, at, r, from, rows, rotation.signs());
        }
      }
    }
  }

  private static void rotateFour(
      float[] link, int at, float[] r, int from, int[] rows, float[] signs) {
    float r0 = r[from];
    float p1 = r[from + N] * signs[0];
    float p2 = r[from + 2 * N] * signs[1];
    float p3 = r[from + 3 * N] * signs[2];
    float handedness = signs[0] * signs[1] * signs[2];
    float a = link[at + rows[0]];
    float b = link[at + rows[1]];
    float c = link[at + rows[2]];
    float d = link[at + rows[3]];
    link[at + rows[0]] = r0 * a - fma(p3, d, fma(p2, c, p1 * b));
    link[at + rows[1]] = fma(p2 * d - p3 * c, handedness, fma(p1, a, r0 * b));
    link[at + rows[2]] = fma(p3 * b - p1 * d, handedness, fma(p2, a, r0 * c));
    link[at + rows[3]] = fma(p1 * c - p2 * b, handedness, fma(p3, a, r0 * d));
  }

  @Override
  public void drawAngle(float[] k, float[] gaussians) {
    for (int lane = 0, lanes = Lanes.total(k, Lanes.QUATERNION); lane < lanes; lane++) {
      int at = Lanes.at(lane, Lanes.QUATERNION);
      float kappa = (float) Math.sqrt(PlainLanes.square(k, at, 2 * N));
      float normal = gaussians[at];
      float half = normal * (float) (Math.PI / 4) / (float) Math.sqrt(kappa);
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
      float square = sin * sin;
      float allowed =
          fma(
              gaussians[at + 3 * N],
              gaussians[at + 3 * N],
              fma(gaussians[at + 2 * N], gaussians[at + 2 * N], normal * normal));
      boolean accepted = z < (float) (Math.PI * Math.PI / 4) && square * kappa * 4 < allowed;
      float along = (1 - (square + square)) / kappa;
      float across = (sin + sin) * (float) Math.sqrt(Math.abs(1 - square)) / kappa;
      float k0 = k[at];
      k[at] = accepted ? along * k0 - across * k[at + N] : 1;
      k[at + N] = accepted ? fma(across, k0, along * k[at + N]) : 0;
    }
  }
}
