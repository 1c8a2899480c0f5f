package org.glueball.analysis;

/** A value with its statistical error. */
public record Measurement(double value, double error) {
  /** Returns a multiple. */
  public Measurement times(double factor) {
    return new Measurement(factor * value, Math.abs(factor) * error);
  }

  /** Returns the product with a power of an independent measurement. */
  public Measurement times(Measurement other, double power) {
    double result = value * Math.pow(other.value, power);
    return new Measurement(
        result, Math.abs(result) * Math.hypot(error / value, power * other.error / other.value));
  }
}
