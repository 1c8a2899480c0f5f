package org.glueball.sampling;

/** A simulation would take more time or memory than there is; the message says how much. */
public final class OutOfReach extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final boolean memory;

  OutOfReach(String reason, boolean memory) {
    this(reason, "", memory);
  }

  OutOfReach(String reason, String remedy, boolean memory) {
    super(remedy.isEmpty() ? reason : reason + ". " + remedy);
    this.reason = reason;
    this.memory = memory;
  }

  /** Returns the message without its advice on the size and the step. */
  public String reason() {
    return reason;
  }

  /** Tells whether it is the heap that is too small. */
  public boolean lacksMemory() {
    return memory;
  }
}
