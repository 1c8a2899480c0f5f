package org.glueball.smeared.internal.chain;

import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.kernel.Lanes;

/**
 * Draws fields with the weight exp(2S), one Markov chain in each lane. It is scratch space for one
 * thread.
 *
 * <p>The integrator is the second-order one of least norm (Omelyan, Mryglod and Folk, Phys. Rev. E
 * 65 (2002) 056706).
 */
final class HybridMonteCarlo {
  private static final int N = Lanes.COUNT;
  private static final double OUTER_SHARE = 0.1931833275;

  /** Lengths of trajectories vary by this share either way, so that no mode resonates. */
  private static final double JITTER = 0.2;

  private final WaveFunction wave;
  private final float[][] links;
  private final float[][] proposed;
  private final double[] present;

  /** Takes the links that it will update. */
  HybridMonteCarlo(WaveFunction wave, float[][] links) {
    this.wave = wave;
    this.links = links;
    proposed = wave.moved;
    present = wave.at(links);
  }

  /**
   * Runs one trajectory, and returns the change of its Hamiltonian in each lane.
   *
   * @param exact false to accept every proposal, as a chain must that starts far from equilibrium
   */
  double[] update(double length, int steps, boolean exact, UniformRandomProvider random) {
    float[] momenta = wave.coordinates.gaussians(random);
    double[] before = wave.coordinates.squares(momenta);
    integrate(momenta, length * (1 + JITTER * (2 * random.nextDouble() - 1)) / steps, steps);
    double[] after = wave.coordinates.squares(momenta);
    double[] reached = wave.at(proposed);
    double[] changes = new double[N];
    for (int lane = 0; lane < N; lane++) {
      changes[lane] = (after[lane] - before[lane]) / 2 - 2 * (reached[lane] - present[lane]);
      if (random.nextDouble() < StrictMath.exp(-changes[lane]) || !exact) {
        accept(lane);
        present[lane] = reached[lane];
      }
    }
    return changes;
  }

  private void integrate(float[] momenta, double step, int steps) {
    LinkCoordinates coordinates = wave.coordinates;
    coordinates.move(proposed, links, momenta, OUTER_SHARE * step, LinkCoordinates.WHOLE_SERIES);
    for (int kick = 1; kick <= 2 * steps; kick++) {
      wave.addDerivatives(momenta, step, proposed);
      double share =
          kick % 2 == 1 ? 1 - 2 * OUTER_SHARE : kick < 2 * steps ? 2 * OUTER_SHARE : OUTER_SHARE;
      coordinates.move(proposed, proposed, momenta, share * step, LinkCoordinates.WHOLE_SERIES);
    }
    for (float[] link : proposed) {
      wave.algebra.unitarise(link);
    }
  }

  private void accept(int lane) {
    for (int link = 0; link < links.length; link++) {
      for (int at = Lanes.START + lane; at < links[link].length; at += N) {
        links[link][at] = proposed[link][at];
      }
    }
  }
}
