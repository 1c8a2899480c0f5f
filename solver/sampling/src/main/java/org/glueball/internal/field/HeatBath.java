package org.glueball.internal.field;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Heat bath and over-relaxation for SU(n) and U(n): in the SU(2) subgroups (Cabibbo and Marinari,
 * Phys. Lett. B 119 (1982) 387), and then in the phase.
 *
 * <p>A draw that is rejected leaves the link as it is. That keeps detailed balance, since the
 * rejection does not depend on the link, and it spares a loop of unknown length in every slice.
 */
final class HeatBath implements LinkUpdate {
  private final LinkAlgebra algebra;
  private final boolean charged;
  private final UniformRandomProvider random;
  private final NormalizedGaussianSampler gaussian;
  private final float[][] k;
  private final float[][] r;
  private final float[] square;
  private final float[] ones;

  HeatBath(LinkAlgebra algebra, boolean charged, UniformRandomProvider random) {
    this.algebra = algebra;
    this.charged = charged;
    this.random = random;
    gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    k = new float[4][algebra.slices];
    r = new float[4][algebra.slices];
    square = new float[algebra.slices];
    ones = new float[algebra.slices];
    Arrays.fill(ones, 1);
  }

  @Override
  public int moves() {
    return algebra.subgroups() + (charged ? 1 : 0);
  }

  @Override
  public void move(int move, boolean relax, Lanes lanes, float[][] link, float[][] staples) {
    if (move == algebra.subgroups()) {
      turnPhase(relax, lanes, link, staples);
      return;
    }
    algebra.project(lanes, k, link, staples, move);
    lanes.sum4(square, 0, 1, k[0], k[0], 1, k[1], k[1], 1, k[2], k[2], 1, k[3], k[3]);
    if (relax) {
      reflect(lanes);
    } else {
      draw(lanes);
    }
    algebra.rotate(lanes, link, r, move);
  }

  /** The square of the unit quaternion along k. */
  private void reflect(Lanes lanes) {
    lanes.divide(square, 2, k[0], square);
    for (int c = 0; c < 4; c++) {
      lanes.multiply(r[c], square, k[c]);
    }
    lanes.combine(r[0], 1, r[0], -1, ones);
  }

  /**
   * Kennedy and Pendleton's method (Phys. Lett. B 156 (1985) 393). Three Gaussians give both the
   * distance from the unit quaternion along k and its direction, so no logarithm or cosine is
   * needed.
   */
  private void draw(Lanes lanes) {
    lanes.inverseRoot(square, 1);
    for (int i = lanes.from(); i < lanes.to(); i++) {
      float g1 = (float) gaussian.sample();
      float g2 = (float) gaussian.sample();
      float g3 = (float) gaussian.sample();
      float inverse = square[i];
      float distance = 0.5f * inverse * (g1 * g1 + g2 * g2 + g3 * g3);
      float uniform = random.nextFloat();
      boolean accepted = uniform * uniform < 1 - 0.5f * distance;
      float a0 = accepted ? inverse * (1 - distance) : 0;
      float spread = accepted ? inverse * (float) Math.sqrt(inverse * (1 - 0.5f * distance)) : 0;
      r[0][i] = accepted ? a0 * k[0][i] - spread * (g1 * k[1][i] + g2 * k[2][i] + g3 * k[3][i]) : 1;
      r[1][i] = a0 * k[1][i] + spread * (g1 * k[0][i] + g2 * k[3][i] - g3 * k[2][i]);
      r[2][i] = a0 * k[2][i] + spread * (g2 * k[0][i] + g3 * k[1][i] - g1 * k[3][i]);
      r[3][i] = a0 * k[3][i] + spread * (g3 * k[0][i] + g1 * k[2][i] - g2 * k[1][i]);
    }
  }

  /** A Gaussian that lies above exp(kappa cos) on the whole circle proposes the angle. */
  private void turnPhase(boolean relax, Lanes lanes, float[][] link, float[][] staples) {
    Arrays.fill(k[0], 0);
    Arrays.fill(k[1], 0);
    algebra.addTrace(lanes, k[0], k[1], staples, false, link, true);
    for (int i = lanes.from(); i < lanes.to(); i++) {
      double real = k[0][i];
      double imaginary = k[1][i];
      double kappa = Math.sqrt(real * real + imaginary * imaginary);
      double cos = real / kappa;
      double sin = imaginary / kappa;
      boolean accepted = true;
      if (!relax) {
        double normal = gaussian.sample();
        double angle = normal * Math.PI / Math.sqrt(4 * kappa);
        cos = FastMath.cos(angle);
        sin = FastMath.sin(angle);
        accepted =
            Math.abs(angle) < Math.PI
                && random.nextDouble() < FastMath.exp(kappa * (cos - 1) + normal * normal / 2);
      }
      if (accepted && kappa > 0) {
        ComplexMatrices.turn(
            link,
            i,
            (float) ((cos * real - sin * imaginary) / kappa),
            (float) ((sin * real + cos * imaginary) / kappa));
      }
    }
  }
}
