package org.glueball.method;

import java.util.HashSet;
import java.util.Set;
import org.glueball.analysis.Estimate;
import org.glueball.analysis.Measurement;
import org.glueball.sampling.MeasuredEnergy;
import org.jspecify.annotations.Nullable;

/**
 * A number with all that is known of its quality.
 *
 * @param method the {@linkplain SpectrumMethod#name name} of the method that gave it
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

  /** Returns a value of the coupled cluster method. */
  public static Value of(Estimate estimate) {
    return new Value(
            estimate.value(),
            estimate.uncertainty(),
            ErrorKind.TRUNCATION,
            CoupledClusterMethod.NAME,
            Set.of(),
            estimate.change(),
            0)
        .marked(Mark.SETTLED, estimate.settled())
        .marked(Mark.COMPLEX, estimate.complex())
        .marked(Mark.UNCONFIRMED, !estimate.confirmed());
  }

  /** Returns a value of the path integral. */
  public static Value of(Measurement measured) {
    return new Value(
        measured.value(),
        measured.error(),
        ErrorKind.STATISTICAL,
        PathIntegralMethod.NAME,
        Set.of(),
        null,
        0);
  }

  /** Returns an energy of the path integral, which may be a bound. */
  public static Value of(MeasuredEnergy energy) {
    return of(energy.measurement()).marked(Mark.UPPER_BOUND, energy.upperBound());
  }

  /** Returns a value of exact diagonalisation. */
  public static Value exact(double value) {
    return new Value(
        value, 0, ErrorKind.NONE, ExactMethod.NAME, Set.of(Mark.SMALL_LATTICE), null, 0);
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

  Value withUncertainty(double uncertainty) {
    return new Value(value, uncertainty, ErrorKind.TRUNCATION, method, marks, change, imaginary);
  }

  Value withImaginary(double part) {
    return new Value(value, error, errorKind, method, marks, change, part);
  }

  /** Returns the value and the error alone. */
  public Measurement measurement() {
    return new Measurement(value, error);
  }

  /** Returns the error as a share of the value; infinite for a bound or a guess. */
  public double relativeError() {
    return is(Mark.UPPER_BOUND) || is(Mark.UNCONFIRMED)
        ? Double.POSITIVE_INFINITY
        : error == 0 ? 0 : error / Math.abs(value);
  }
}
