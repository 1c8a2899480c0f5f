package org.glueball.finite;

/**
 * A finite system needs more memory than there is; the message gives its size, and the largest that
 * fits.
 */
public final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooLarge(String message) {
    super(message);
  }
}
