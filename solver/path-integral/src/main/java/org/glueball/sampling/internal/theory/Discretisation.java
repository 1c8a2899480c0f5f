package org.glueball.sampling.internal.theory;

import org.glueball.internal.field.Slicing;

/**
 * The space-time lattice of one ensemble.
 *
 * @param size cells in each direction
 * @param step the time between slices, in units of 1/H
 * @param stride measurements use every so many slices
 * @param reach the size that the glueball needs, or the lattice's if that is smaller
 */
public record Discretisation(int size, double step, int stride, int slices, int reach) {
  /** Returns the same time extent and times of measurement, with each step cut into parts. */
  public Discretisation refined(int parts) {
    return new Discretisation(size, step / parts, stride * parts, slices * parts, reach);
  }

  /** Returns how the slices lie in memory. */
  public Slicing slicing() {
    return Slicing.of(slices, stride);
  }
}
