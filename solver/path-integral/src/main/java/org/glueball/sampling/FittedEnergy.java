package org.glueball.sampling;

import java.util.List;
import org.glueball.method.Value;

/**
 * The evidence for an energy.
 *
 * @param start the time from which it is read, in units of 1/H
 * @param windows the effective energies, shifted like the energy itself to the limit of no step
 * @param curve what the averaged fit gives in each window; empty if there is none
 */
public record FittedEnergy(double start, List<Window> windows, List<Double> curve) {
  /** The effective energy between two times, in units of H. */
  public record Window(double from, double to, Value energy) {}
}
