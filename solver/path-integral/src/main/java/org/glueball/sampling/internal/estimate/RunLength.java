package org.glueball.sampling.internal.estimate;

import org.glueball.sampling.internal.theory.Discretisation;

/**
 * How much a run has sampled.
 *
 * @param lattice that of the longest step
 * @param chains at each step
 */
public record RunLength(
    Discretisation lattice, int chains, long measurements, double linkUpdates) {}
