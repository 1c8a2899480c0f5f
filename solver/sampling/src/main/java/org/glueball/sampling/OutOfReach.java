package org.glueball.sampling;

/** A simulation would take more time or memory than there is; the message says how much. */
public final class OutOfReach extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean memory;

  OutOfReach(String message, boolean memory) {
    super(message);
    this.memory = memory;
  }

  /** Tells whether it is the heap that is too small. */
  public boolean lacksMemory() {
    return memory;
  }
}
