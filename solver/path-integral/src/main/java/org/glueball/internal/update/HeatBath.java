package org.glueball.internal.update;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.kernel.LaneKernels;
import org.glueball.internal.kernel.SpecialUnitaryKernels;

/**
 * Heat bath and over-relaxation for SU(2) and SU(3), in their SU(2) subgroups (Cabibbo and
 * Marinari, Phys. Lett. B 119 (1982) 387).
 *
 * <p>A draw that is rejected leaves the link as it is. That keeps detailed balance, since the
 * rejection does not depend on the link, and it spares a loop of unknown length in every lane.
 */
final class HeatBath extends QuaternionUpdate {
  private final SpecialUnitaryKernels matrices;

  private final int[][] subgroups;

  HeatBath(
      int n,
      SpecialUnitaryKernels matrices,
      LaneKernels lanes,
      int blocks,
      UniformRandomProvider seeds) {
    super(lanes, blocks, seeds);
    this.matrices = matrices;
    subgroups =
        IntStream.range(0, n * n)
            .filter(pair -> pair / n < pair % n)
            .mapToObj(pair -> new int[] {pair / n, pair % n})
            .toArray(int[][]::new);
  }

  @Override
  public int moves() {
    return subgroups.length;
  }

  @Override
  public void update(boolean relax, float[] link, float[] staples, int parity) {
    if (!relax || !matrices.overRelax(link, staples, parity)) {
      super.update(relax, link, staples, parity);
    }
  }

  @Override
  public void move(int move, boolean relax, float[] link, float[] staples, int parity) {
    if (!relax) {
      lanes.uniforms(state, uniforms);
      fillGaussians();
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
