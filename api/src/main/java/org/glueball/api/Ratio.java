package org.glueball.api;

/** A fraction with a positive denominator. */
public record Ratio(int numerator, int denominator) {
  /** Refuses a denominator that is not positive. */
  public Ratio {
    if (denominator <= 0) {
      throw new Refusal("a denominator must be positive, not " + denominator);
    }
  }

  /** Returns a whole number. */
  public static Ratio of(int whole) {
    return new Ratio(whole, 1);
  }

  /** Returns the nearest double. */
  public double value() {
    return (double) numerator / denominator;
  }

  @Override
  public String toString() {
    return denominator == 1 ? String.valueOf(numerator) : numerator + "/" + denominator;
  }
}
