package org.glueball.internal.update;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.kernel.LaneKernels;
import org.glueball.internal.kernel.Lanes;

/**
 * What the heat baths share: their random numbers, and room for a quaternion in every other block.
 */
abstract class QuaternionUpdate implements LinkUpdate {
  final LaneKernels lanes;
  final int[] state = new int[4 * Lanes.COUNT];
  final float[] k;
  final float[] gaussians;
  final float[] uniforms;

  QuaternionUpdate(LaneKernels lanes, int blocks, UniformRandomProvider seeds) {
    this.lanes = lanes;
    Arrays.setAll(state, word -> seeds.nextInt());
    int half = (blocks + 1) / 2;
    k = Lanes.array(half, Lanes.QUATERNION);
    gaussians = Lanes.array(half, Lanes.QUATERNION);
    uniforms = Lanes.array(half, Lanes.COUNT);
  }

  final void fillGaussians() {
    lanes.uniforms(state, gaussians);
    lanes.gaussians(gaussians);
  }
}
