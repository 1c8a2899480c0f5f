package org.glueball.report;

import org.glueball.analysis.Measurement;

/** A value of another method with its error, and where it comes from. */
public record Published(String label, Measurement measurement) {
  /** Returns the value. */
  public double value() {
    return measurement.value();
  }

  /** Returns the error. */
  public double error() {
    return measurement.error();
  }

  /** Returns a multiple. */
  public Published times(double factor) {
    return new Published(label, measurement.times(factor));
  }

  /** Returns a product or a quotient, with the relative errors added in quadrature. */
  Published combined(Published other, int power) {
    return new Published(label, measurement.times(other.measurement, power));
  }
}
