package org.glueball.sampling;

import java.io.Serializable;
import java.util.List;

/**
 * All that decides the Markov chains of one coupling, size and time step, beside the theory.
 *
 * @param size cells in each direction
 * @param stride measurements use every so many slices
 * @param sectors names of sectors at rest, the scalar first
 * @param loops the width and the height of each Wilson loop
 */
public record EnsembleSettings(
    double x,
    int size,
    double step,
    int stride,
    int slices,
    List<String> sectors,
    List<List<Integer>> loops,
    List<Integer> distances,
    long seed)
    implements Serializable {
  /** Copies the lists. */
  public EnsembleSettings {
    sectors = List.copyOf(sectors);
    loops = List.copyOf(loops);
    distances = List.copyOf(distances);
  }
}
