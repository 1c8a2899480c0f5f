package org.glueball.sampling;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.glueball.method.BinnedArray;
import org.glueball.method.Observable;
import org.glueball.method.Value;

/**
 * The evidence for the values of a simulation.
 *
 * @param autocorrelationTime of the slowest mode, in measurements; the chains of release 1.1.0 do
 *     not hold it
 * @param conclusive whether the chains were long enough for that, and agree; if not, every energy
 *     is marked as a bound
 * @param width L sqrt(sigma), which should be 3.3 or more
 * @param bySteps the values before their extrapolation. Those of an energy share the error of its
 *     fit.
 * @param bins by the names that docs/simulation.md lists; empty unless they were asked for
 */
public record SimulationDetails(
    OptionalDouble autocorrelationTime,
    boolean conclusive,
    Optional<Double> width,
    Map<Observable, List<Value>> bySteps,
    Map<Observable, FittedEnergy> fits,
    Map<String, BinnedArray> bins) {}
