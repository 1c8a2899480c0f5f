package org.glueball.sampling;

import java.util.List;
import org.glueball.analysis.Measurement;

/**
 * An energy with the evidence for it.
 *
 * @param windows the effective energies, shifted like the energy itself to the limit of no step
 * @param curve what the averaged fit gives in each window; empty if there is none
 * @param bySteps the energy at each time step. The errors are correlated, since all steps share
 *     that of the fit.
 */
public record FittedEnergy(
    MeasuredEnergy energy, List<Window> windows, List<Double> curve, List<Measurement> bySteps) {
  /** The effective energy between two times, in units of H. */
  public record Window(double from, double to, Measurement energy) {}
}
