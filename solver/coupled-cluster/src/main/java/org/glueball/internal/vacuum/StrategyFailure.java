package org.glueball.internal.vacuum;

/** A solver strategy threw; the cause is what it threw. */
public final class StrategyFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  StrategyFailure(Throwable cause) {
    super("threw " + cause, cause);
  }
}
