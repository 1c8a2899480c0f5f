package org.glueball.internal.update;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.field.Subgroups;
import org.glueball.internal.kernel.Kernels;
import org.glueball.internal.kernel.Rotation;
import org.glueball.internal.kernel.SubgroupKernels;

/**
 * Heat bath and over-relaxation for any group, in its {@link Subgroups}. A rejected draw leaves the
 * link as it is, as in {@link HeatBath}.
 */
final class SubgroupHeatBath extends QuaternionUpdate {
  private final SubgroupKernels kernels;
  private final Rotation[][] subgroups;

  SubgroupHeatBath(Subgroups found, Kernels all, int blocks, UniformRandomProvider seeds) {
    super(all.lanes(), blocks, seeds);
    kernels = all.subgroups();
    subgroups =
        found.all().stream()
            .map(rotations -> rotations.toArray(Rotation[]::new))
            .toArray(Rotation[][]::new);
  }

  @Override
  public int moves() {
    return subgroups.length;
  }

  @Override
  public void move(int move, boolean relax, float[] link, float[] staples, int parity) {
    Arrays.fill(k, 0);
    for (Rotation rotation : subgroups[move]) {
      kernels.project(k, link, staples, parity, rotation);
    }
    if (relax) {
      lanes.reflect(k);
    } else {
      draw(subgroups[move][0].isPlanar());
    }
    for (Rotation rotation : subgroups[move]) {
      kernels.rotate(link, k, parity, rotation);
    }
  }

  private void draw(boolean planar) {
    fillGaussians();
    if (planar) {
      kernels.drawAngle(k, gaussians);
    } else {
      lanes.uniforms(state, uniforms);
      lanes.draw(k, gaussians, uniforms);
    }
  }
}
