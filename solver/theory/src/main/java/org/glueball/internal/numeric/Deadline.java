package org.glueball.internal.numeric;

import java.time.Duration;
import java.time.Instant;

/** A time on the clock at which long work gives up. */
public record Deadline(Instant end) {
  /** The deadline that never comes. */
  public static final Deadline NONE = new Deadline(Instant.MAX);

  /** Ends work whose deadline has passed. Whoever set the deadline catches it. */
  public static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Returns one of some equal shares of the time that is left until an end. */
  public static Duration share(Instant end, long shares) {
    return Duration.between(Instant.now(), end).dividedBy(shares);
  }

  /** Returns a later one. */
  public Deadline plusSeconds(long seconds) {
    return equals(NONE) ? this : new Deadline(end.plusSeconds(seconds));
  }

  /** Throws {@link Passed} if the time is up. It is cheap enough to call for every link. */
  public void check() {
    if (!end.equals(Instant.MAX) && System.currentTimeMillis() > end.toEpochMilli()) {
      throw new Passed();
    }
  }
}
