package org.glueball.internal.krylov;

/**
 * Some energies with weights, whose sum with a function f stands for the traces of f(H) times 1 and
 * times some observables.
 *
 * @param weights for each energy, that of 1 and then those of the observables
 */
public record SpectralWeights(double[] energies, double[][] weights) {
  /**
   * Adds a multiple of the traces with {@code exp(-beta (H - zero))}: of (H - zero)^2, H - zero, 1
   * and then the observables.
   */
  public void addTraces(double[] traces, double multiple, double beta, double zero) {
    for (int k = 0; k < energies.length; k++) {
      double energy = energies[k] - zero;
      double factor = multiple * StrictMath.exp(-beta * energy);
      traces[0] += factor * weights[k][0] * energy * energy;
      traces[1] += factor * weights[k][0] * energy;
      for (int observable = 0; observable < weights[k].length; observable++) {
        traces[2 + observable] += factor * weights[k][observable];
      }
    }
  }
}
