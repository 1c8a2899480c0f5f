package org.glueball.method;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A number with all that is known of its quality.
 *
 * @param method the {@linkplain SpectrumMethod#name name} of the method that gave it, or the source
 *     of a published value
 * @param change from the order before, for a truncation that has one
 * @param imaginary the imaginary part that a truncation gives it
 */
public record Value(
    double value,
    double error,
    ErrorKind errorKind,
    String method,
    Set<Mark> marks,
    @Nullable Double change,
    double imaginary) {
  /**
   * A value can be {@linkplain Mark#SETTLED settled} if its uncertainty is below this share of it.
   */
  public static final double SETTLED_WITHIN = 0.01;

  /** What an error means. */
  public enum ErrorKind {
    /** An estimate of what higher orders or cutoffs would change. */
    TRUNCATION,
    /** One standard deviation. */
    STATISTICAL,
    /** The value is exact for its lattice and cutoff. */
    NONE
  }

  /** Copies the marks. */
  public Value {
    marks = Set.copyOf(marks);
  }

  /** Returns a value with the uncertainty of its truncation. */
  public static Value truncated(double value, double uncertainty) {
    return new Value(value, uncertainty, ErrorKind.TRUNCATION, "", Set.of(), null, 0);
  }

  /** Returns a value with one standard deviation. */
  public static Value statistical(double value, double error) {
    return new Value(value, error, ErrorKind.STATISTICAL, "", Set.of(), null, 0);
  }

  /** Returns a value without an error. */
  public static Value exact(double value) {
    return new Value(value, 0, ErrorKind.NONE, "", Set.of(), null, 0);
  }

  /** Returns it as a result of some method. */
  public Value by(String name) {
    return new Value(value, error, errorKind, name, marks, change, imaginary);
  }

  /** Tells whether it has a mark. */
  public boolean is(Mark mark) {
    return marks.contains(mark);
  }

  /** Returns it with a mark set or cleared. */
  public Value marked(Mark mark, boolean holds) {
    Set<Mark> changed = new HashSet<>(marks);
    if (holds) {
      changed.add(mark);
    } else {
      changed.remove(mark);
    }
    return new Value(value, error, errorKind, method, changed, change, imaginary);
  }

  /** Returns it in another unit. */
  public Value times(double factor) {
    return new Value(
        factor * value,
        Math.abs(factor) * error,
        errorKind,
        method,
        marks,
        change == null ? null : factor * change,
        factor * imaginary);
  }

  /** Returns the product with a power of an independent value. */
  public Value times(Value other, double power) {
    double result = value * Math.pow(other.value, power);
    return new Value(
        result,
        Math.abs(result) * Math.hypot(error / value, power * other.error / other.value),
        errorKind,
        method,
        marks,
        null,
        0);
  }

  /** Returns it with another uncertainty of its truncation. */
  public Value withUncertainty(double uncertainty) {
    return new Value(value, uncertainty, ErrorKind.TRUNCATION, method, marks, change, imaginary);
  }

  /** Returns it with its change from the order before. */
  public Value withChange(@Nullable Double difference) {
    return new Value(value, error, errorKind, method, marks, difference, imaginary);
  }

  /** Returns it with an imaginary part. */
  public Value withImaginary(double part) {
    return new Value(value, error, errorKind, method, marks, change, part);
  }

  /** Returns the error as a share of the value; infinite for a bound or a guess. */
  public double relativeError() {
    return is(Mark.UPPER_BOUND) || is(Mark.UNCONFIRMED)
        ? Double.POSITIVE_INFINITY
        : error == 0 ? 0 : error / Math.abs(value);
  }
}
