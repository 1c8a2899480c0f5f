package org.glueball.internal.update;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.kernel.LaneKernels;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.kernel.SpecialUnitaryKernels;

/**
 * Heat bath and over-relaxation for SU(2) and SU(3), in their SU(2) subgroups (Cabibbo and
 * Marinari, Phys. Lett. B 119 (1982) 387).
 *
 * <p>A draw that is rejected leaves the link as it is. That keeps detailed balance, since the
 * rejection does not depend on the link, and it spares a loop of unknown length in every lane.
 */
final class HeatBath implements LinkUpdate {
  private final SpecialUnitaryKernels matrices;
  private final LaneKernels lanes;

  private final int[][] subgroups;
  private final int[] state = new int[4 * Lanes.COUNT];
  private final float[] k;
  private final float[] gaussians;
  private final float[] uniforms;

  HeatBath(
      int n,
      SpecialUnitaryKernels matrices,
      LaneKernels lanes,
      int blocks,
      UniformRandomProvider seeds) {
    this.matrices = matrices;
    this.lanes = lanes;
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
  }

  @Override
  public int moves() {
    return subgroups.length;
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

    int[] rows = subgroups[move];
    matrices.project(k, link, staples, parity, rows[0], rows[1]);
    if (relax) {
      lanes.reflect(k);
    } else {
      lanes.draw(k, gaussians, uniforms);
    }
    matrices.rotate(link, k, parity, rows[0], rows[1]);
  }
}
