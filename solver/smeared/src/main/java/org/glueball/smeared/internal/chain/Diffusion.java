package org.glueball.smeared.internal.chain;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * One Langevin step under exp(2S), over a time t. To first order, its mean takes a function F to
 * {@code F + t (Laplacian F + 2 grad S . grad F)}, so it applies the left side of the levels'
 * equation. It is scratch space for one thread.
 *
 * <p>Each noise is taken with both signs, which cancels its first order.
 */
final class Diffusion {
  /** How often the functions are computed for one field. */
  static final int PASSES = 4;

  private final WaveFunction wave;
  private final OperatorValues operators;
  private final double time;
  private final List<float[]> noises;

  /** Draws the noise, which is then the same for every field. */
  Diffusion(
      WaveFunction wave, OperatorValues operators, double time, UniformRandomProvider random) {
    this.wave = wave;
    this.operators = operators;
    this.time = time;
    noises = List.of(wave.coordinates.gaussians(random), wave.coordinates.gaussians(random));
  }

  /** Returns two independent estimates of the operators' means after the step. */
  List<ChannelValues> from(float[][] links) {
    float[] drift = wave.coordinates.vector();
    wave.addDerivatives(drift, 2 * time, links);
    float width = (float) Math.sqrt(2 * time);
    List<ChannelValues> estimates = new ArrayList<>();
    for (float[] noise : noises) {
      estimates.add(
          after(links, drift, width, noise).plus(after(links, drift, -width, noise)).times(0.5));
    }
    return estimates;
  }

  private ChannelValues after(float[][] links, float[] drift, float width, float[] noise) {
    float[] step = new float[drift.length];
    for (int k = 0; k < step.length; k++) {
      step[k] = drift[k] + width * noise[k];
    }
    wave.coordinates.move(wave.moved, links, step, 1, LinkCoordinates.WHOLE_SERIES);
    return operators.at(wave.moved);
  }
}
