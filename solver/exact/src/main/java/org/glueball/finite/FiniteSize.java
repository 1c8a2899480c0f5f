package org.glueball.finite;

import org.glueball.internal.krylov.SymmetricDavidson;

/**
 * The size of a finite system, counted or estimated.
 *
 * @param stored the states that are left when each orbit of patterns counts once
 * @param patterns those orbits
 * @param channels the patterns that one plaquette typically makes of a pattern
 */
public record FiniteSize(
    double states, double stored, double patterns, int links, double channels) {
  private static final double BASE_HEAP = 60e6;
  private static final double USABLE = 0.7;

  /** The processor time of one level, for each stored state, link and channel. */
  private static final double SECONDS_PER_TERM = 8e-7;

  /**
   * Returns the heap for levels whose states have some components, without any stored term of V.
   */
  public double heapBytes(int components, int levels) {
    return BASE_HEAP
        + (patterns * (100 + 2 * links)
                + Double.BYTES
                    * stored
                    * (components * (SymmetricDavidson.VECTORS + 2.0 * levels) + 1))
            / USABLE;
  }

  /** Returns roughly the processor time for one level. */
  public double solveSeconds() {
    return SECONDS_PER_TERM * stored * links * channels;
  }

  /** Tells whether those fit this JVM. */
  public boolean fits(int components, int levels) {
    return heapBytes(components, levels) <= (double) Runtime.getRuntime().maxMemory()
        && stored * components < Integer.MAX_VALUE / 2.0;
  }

  /** What is left for the terms. */
  long spareBytes(int components, int levels) {
    return (long)
        (0.8
            * USABLE
            * ((double) Runtime.getRuntime().maxMemory() - heapBytes(components, levels)));
  }
}
