package org.glueball.internal.update;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.kernel.LaneKernels;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.kernel.MatrixKernels;

/**
 * Heat bath and over-relaxation for SU(n) and U(n): in the SU(2) subgroups (Cabibbo and Marinari,
 * Phys. Lett. B 119 (1982) 387), and then in the phase.
 *
 * <p>A draw that is rejected leaves the link as it is. That keeps detailed balance, since the
 * rejection does not depend on the link, and it spares a loop of unknown length in every lane.
 */
final class HeatBath implements LinkUpdate {
  private final LinkAlgebra algebra;
  private final MatrixKernels matrices;
  private final LaneKernels lanes;
  private final boolean charged;
  private final int[][] subgroups;
  private final int[] state = new int[4 * Lanes.COUNT];
  private final float[] k;
  private final float[] gaussians;
  private final float[] uniforms;
  private final float[] traces;

  HeatBath(MatrixGroup group, LinkAlgebra algebra, int blocks, UniformRandomProvider seeds) {
    this.algebra = algebra;
    matrices = algebra.kernels().matrices();
    lanes = algebra.kernels().lanes();
    charged = group.isCharged();
    int n = group.colours();
    subgroups =
        IntStream.range(0, n * n)
            .filter(pair -> pair / n < pair % n)
            .mapToObj(pair -> new int[] {pair / n, pair % n})
            .toArray(int[][]::new);
    Arrays.setAll(state, word -> seeds.nextInt());
    int half = (blocks + 1) / 2;
    k = Lanes.array(half, Lanes.QUATERNION);
    gaussians = Lanes.array(half, Lanes.QUATERNION);
    uniforms = Lanes.array(half, Lanes.COUNT);
    traces = Lanes.array(blocks, Lanes.TRACE);
  }

  @Override
  public int moves() {
    return subgroups.length + (charged ? 1 : 0);
  }

  @Override
  public void update(boolean relax, float[] link, float[] staples, int parity) {
    if (!relax || !matrices.overRelax(link, staples, parity)) {
      LinkUpdate.super.update(relax, link, staples, parity);
    }
  }

  @Override
  public void move(int move, boolean relax, float[] link, float[] staples, int parity) {
    if (!relax) {
      lanes.uniforms(state, uniforms);
      lanes.uniforms(state, gaussians);
      lanes.gaussians(gaussians);
    }
    if (move == subgroups.length) {
      turnPhase(relax, link, staples, parity);
      return;
    }
    int[] rows = subgroups[move];
    matrices.project(k, link, staples, parity, rows[0], rows[1]);
    if (relax) {
      lanes.reflect(k);
    } else {
      lanes.draw(k, gaussians, uniforms);
    }
    matrices.rotate(link, k, parity, rows[0], rows[1]);
  }

  /** A Gaussian that lies above exp(kappa cos) on the whole circle proposes the angle. */
  private void turnPhase(boolean relax, float[] link, float[] staples, int parity) {
    Arrays.fill(traces, 0);
    algebra.addTrace(traces, staples, link, true);
    for (int lane = 0; lane < uniforms.length - Lanes.START; lane++) {
      int at = Lanes.at(lane, 2 * Lanes.TRACE) + parity * Lanes.TRACE;
      double real = traces[at];
      double imaginary = traces[at + Lanes.COUNT];
      double kappa = Math.sqrt(real * real + imaginary * imaginary);
      double cos = real / kappa;
      double sin = imaginary / kappa;
      boolean accepted = true;
      if (!relax) {
        double normal = gaussians[Lanes.START + lane];
        double angle = normal * Math.PI / Math.sqrt(4 * kappa);
        cos = FastMath.cos(angle);
        sin = FastMath.sin(angle);
        accepted =
            Math.abs(angle) < Math.PI
                && uniforms[Lanes.START + lane]
                    < FastMath.exp(kappa * (cos - 1) + normal * normal / 2);
      }
      if (accepted && kappa > 0) {
        algebra.turn(
            link,
            Lanes.at(lane, 2 * algebra.block()) + parity * algebra.block(),
            (cos * real - sin * imaginary) / kappa,
            (sin * real + cos * imaginary) / kappa);
      }
    }
  }
}
