package org.glueball.launcher.job;

/** A job would take more time than anyone has; the message says how much. */
public final class TooSlow extends RuntimeException {
  private static final long serialVersionUID = 1;

  public TooSlow(String message) {
    super(message);
  }
}
