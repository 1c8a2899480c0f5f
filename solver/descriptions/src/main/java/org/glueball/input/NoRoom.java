package org.glueball.input;

/** A job needs more memory or disk than there is. Exit code 4. */
public final class NoRoom extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NoRoom(String message) {
    super(message);
  }
}
