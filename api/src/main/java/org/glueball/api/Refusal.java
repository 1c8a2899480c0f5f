package org.glueball.api;

/**
 * A request that cannot be met as it stands. The message is for the user, and names the cause. Any
 * other {@link IllegalArgumentException} is a bug.
 */
public final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Gives the reason. */
  public Refusal(String reason) {
    super(reason);
  }
}
