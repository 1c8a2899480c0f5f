package org.glueball.engine;

import java.util.Locale;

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
    LEVELS_NOT_CONVERGED;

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

  /** Returns the kind of failure. */
  public Reason reason() {
    return reason;
  }

  /** Returns the largest x up to which the branch was followed. */
  public double reached() {
    return reached;
  }
}
