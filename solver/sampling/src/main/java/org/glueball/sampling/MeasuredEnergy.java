package org.glueball.sampling;

import org.glueball.analysis.Measurement;

/**
 * The lowest energy in a correlator: a gap, a potential or a force.
 *
 * @param upperBound whether the true value may be lower: the signal was lost before a fit had
 *     support, or the operators miss the sector's lightest state at x = 0
 * @param plateauStart the time from which it is read, in units of 1/H
 */
public record MeasuredEnergy(Measurement measurement, boolean upperBound, double plateauStart) {

  MeasuredEnergy asUpperBound() {
    return new MeasuredEnergy(measurement, true, plateauStart);
  }

  /** Returns the error as a share of the value. */
  public double relativeError() {
    return measurement.error() / measurement.value();
  }
}
