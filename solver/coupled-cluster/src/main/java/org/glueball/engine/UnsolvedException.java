package org.glueball.engine;

import java.util.Locale;
import java.util.function.Supplier;
import org.glueball.internal.vacuum.NoSolution;

/** There is no answer at a coupling. */
public final class UnsolvedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Reason reason;
  private final double reached;

  /** Why there is none. */
  public enum Reason {
    /** The physical branch ends before the coupling. */
    FOLD,
    /** The strategy could not follow the branch that far. */
    NOT_CONVERGED,
    /** The eigensolver failed. */
    LEVELS_NOT_CONVERGED,
    /** A gap has a negative real part, so the truncated vacuum is no ground state. */
    UNSTABLE,
    /** The energy is not concave in x on the way to the coupling, or lies above a trial state's. */
    UNPHYSICAL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Describes a failure after the branch was followed up to {@code reached}. */
  public UnsolvedException(Reason reason, double reached, String message) {
    super(message);
    this.reason = reason;
    this.reached = reached;
  }

  /** Runs a step of the numerics, and reports its failure in the facade's terms. */
  static <T> T translating(Supplier<T> step) {
    try {
      return step.get();
    } catch (NoSolution e) {
      throw new UnsolvedException(
          Reason.valueOf(e.kind().name()), e.reached(), String.valueOf(e.getMessage()));
    }
  }

  /** Returns the kind of failure. */
  public Reason reason() {
    return reason;
  }

  /** Returns the largest x up to which the branch was followed. */
  public double reached() {
    return reached;
  }
}
