package org.glueball.launcher.job;

import java.time.Duration;
import java.time.Instant;

/**
 * Shares the time up to a deadline among the couplings of a job. What one leaves over goes to the
 * rest.
 */
public final class TimeBudget {
  private final Instant deadline;
  private int left;

  /** Takes the number of couplings in all calculations. */
  public TimeBudget(Instant deadline, int couplings) {
    this.deadline = deadline;
    left = couplings;
  }

  /** Returns the time of several couplings together. */
  public Duration nextShares(int couplings) {
    Duration each = Duration.between(Instant.now(), deadline).dividedBy(Math.max(1, left));
    left -= couplings;
    return each.multipliedBy(couplings);
  }
}
