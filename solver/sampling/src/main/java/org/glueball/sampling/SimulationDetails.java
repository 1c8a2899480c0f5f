package org.glueball.sampling;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.analysis.Measurement;

/**
 * What a run knows beyond the lowest levels.
 *
 * @param chains at each step
 * @param autocorrelationTime of the slowest mode, in measurements
 * @param conclusive whether the chains were long enough for that, and agree; if not, every energy
 *     is marked as a bound
 * @param levels the excited ones too
 * @param torelon the energy of a string that winds once around the lattice
 * @param energyBySteps and the plaquette, before their extrapolation
 * @param bins by the names that docs/simulation.md lists; empty unless they were asked for
 * @param speedOfLight in links per 1/H; a group without a centre has it too, though it has no scale
 * @param scalarGap which is measured even if it was not asked for
 * @param smallLattice whether the lattice is too small to stand for infinite volume
 */
public record SimulationDetails(
    int chains,
    double autocorrelationTime,
    boolean conclusive,
    List<MeasuredLevel> levels,
    Optional<FittedEnergy> torelon,
    Optional<PhysicalScale> scale,
    List<Measurement> energyBySteps,
    List<Measurement> plaquetteBySteps,
    Map<String, BinnedArray> bins,
    Optional<Measurement> speedOfLight,
    Optional<Double> scalarGap,
    boolean smallLattice) {}
