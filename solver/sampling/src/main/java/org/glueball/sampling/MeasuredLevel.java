package org.glueball.sampling;

import java.util.Optional;
import org.glueball.analysis.Measurement;
import org.glueball.engine.Sector;

/**
 * One level at rest.
 *
 * @param index in its sector, from 0
 * @param massOverRootTension m/sqrt(sigma), with an error that knows how the two are correlated; a
 *     bound if the gap is one
 * @param mayBeTorelonPair whether two strings that wind around the lattice have its symmetry, and
 *     are no heavier
 * @param tensionCorrelation the coefficient of correlation between m/sqrt(sigma) and sigma a^2
 */
public record MeasuredLevel(
    Sector sector,
    int index,
    FittedEnergy gap,
    Optional<Measurement> massOverRootTension,
    boolean mayBeTorelonPair,
    double tensionCorrelation) {}
