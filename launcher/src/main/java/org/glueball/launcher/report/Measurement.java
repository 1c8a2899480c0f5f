package org.glueball.launcher.report;

/** A published value with its error, and where it comes from. */
public record Measurement(String label, double value, double error) {
  /** Returns a multiple. */
  public Measurement times(double factor) {
    return new Measurement(label, factor * value, Math.abs(factor) * error);
  }

  /** Returns a product or a quotient, with the relative errors added in quadrature. */
  Measurement combined(Measurement other, int power) {
    double result = value * Math.pow(other.value, power);
    return new Measurement(
        label, result, Math.abs(result) * Math.hypot(error / value, other.error / other.value));
  }
}
