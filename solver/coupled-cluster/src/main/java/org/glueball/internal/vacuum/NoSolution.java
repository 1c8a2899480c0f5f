package org.glueball.internal.vacuum;

/** The branch cannot be followed to a coupling, or the levels there cannot be found. */
public final class NoSolution extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Cause kind;
  private final double reached;

  /** Why; the facade's reasons have the same names. */
  public enum Cause {
    FOLD,
    NOT_CONVERGED,
    LEVELS_NOT_CONVERGED,
    UNSTABLE,
    UNPHYSICAL
  }

  NoSolution(Cause kind, double reached, String message) {
    super(message);
    this.kind = kind;
    this.reached = reached;
  }

  /** Returns the kind of failure. */
  public Cause kind() {
    return kind;
  }

  /** Returns the largest x up to which the branch was followed. */
  public double reached() {
    return reached;
  }
}
