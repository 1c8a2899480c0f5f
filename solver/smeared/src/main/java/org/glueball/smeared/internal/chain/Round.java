package org.glueball.smeared.internal.chain;

/**
 * What each batch of chains does in one round.
 *
 * @param discarded trajectories before the first measurement
 * @param measured trajectories after which it measures
 * @param length of a trajectory
 * @param steps in a trajectory
 * @param coefficients of the operators of S
 * @param controls the multiple of each control's error that is added to E_L
 * @param withLevels whether the operators of F are measured too
 * @param offsets about the means of those, by sector, which would otherwise cancel beyond double
 *     precision
 */
public record Round(
    int discarded,
    int measured,
    double length,
    int steps,
    double[] coefficients,
    double[] controls,
    boolean withLevels,
    double[][] offsets) {}
