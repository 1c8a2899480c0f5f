package org.glueball.sampling;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.glueball.method.Observable;
import org.glueball.method.Value;

/**
 * The means of a lattice at a temperature. With several steps they are the limit tau -> 0.
 *
 * @param temperature in units of H
 * @param slices at the longest step
 * @param values the energy per plaquette, the plaquette, and those of {@link Observable.Thermal}
 * @param conclusive whether the chains are long enough for their errors, and have forgotten their
 *     starts
 * @param twoPhases whether chains from ordered and from random links stay apart; the errors then
 *     reach to both
 */
public record ThermalPoint(
    double temperature,
    int size,
    int slices,
    List<Double> steps,
    Map<Observable, Value> values,
    boolean conclusive,
    boolean twoPhases) {

  /** Returns one of the values. */
  public Value value(Observable observable) {
    return Objects.requireNonNull(values.get(observable));
  }
}
