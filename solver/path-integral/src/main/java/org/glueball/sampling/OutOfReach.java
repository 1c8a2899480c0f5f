package org.glueball.sampling;

import org.glueball.sampling.internal.plan.Shortage;

/** A simulation would take more time or memory than there is; the message says how much. */
public final class OutOfReach extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final boolean memory;

  OutOfReach(Shortage shortage) {
    super(shortage.reason() + (shortage.remedy().isEmpty() ? "" : ". " + shortage.remedy()));
    reason = shortage.reason();
    memory = shortage.ofMemory();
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
