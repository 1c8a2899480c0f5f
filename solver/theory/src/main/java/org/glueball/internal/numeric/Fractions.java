package org.glueball.internal.numeric;

import org.apache.commons.math3.fraction.BigFraction;

/** Recovers the fractions that users mean by their doubles. */
public final class Fractions {
  private static final int LARGEST_DENOMINATOR = 10_000_000;

  private Fractions() {}

  /** Returns a simple fraction that rounds to a value, or else the value's own binary fraction. */
  public static BigFraction of(double value) {
    if (value != Math.rint(value) && Math.abs(value) < 100) {
      BigFraction simple =
          new BigFraction(Math.abs(value), LARGEST_DENOMINATOR).multiply((int) Math.signum(value));
      if (Math.abs(simple.doubleValue() - value) <= 2 * Math.ulp(value)) {
        return simple;
      }
    }
    return new BigFraction(value);
  }
}
