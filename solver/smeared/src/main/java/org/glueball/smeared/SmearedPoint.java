package org.glueball.smeared;

import java.util.Map;
import java.util.SortedMap;
import org.glueball.method.Observable;
import org.glueball.method.Value;

/**
 * What only exp S on smeared loops finds at one coupling.
 *
 * @param samples the fields that were measured once S was known
 * @param acceptance of the trajectories
 * @param meanWeight the mean of exp(-dH) over the trajectories, which must be 1
 * @param variance of the local energy per plaquette, which is 0 for the true vacuum
 * @param noise the statistical error of each value, which is a part of its uncertainty
 * @param fromK the part of each gap that K gives
 * @param fromLanczos the part that the Lanczos step of F gives
 * @param byOrder each gap with the operators of F of some orders, all with the same S
 */
public record SmearedPoint(
    SmearedVacuum vacuum,
    long samples,
    double acceptance,
    Value meanWeight,
    Value variance,
    Map<Observable, Double> noise,
    Map<Observable, Value> fromK,
    Map<Observable, Value> fromLanczos,
    Map<Observable, SortedMap<Integer, Value>> byOrder) {}
