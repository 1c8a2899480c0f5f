package org.glueball.input;

/** Something that the user can mend; the message says what. Exit code 2. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Describes the mistake. */
  public BadInput(String message) {
    super(message);
  }
}
