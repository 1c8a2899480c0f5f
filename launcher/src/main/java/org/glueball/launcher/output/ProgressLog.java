package org.glueball.launcher.output;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import org.glueball.engine.Progress;

/** A line of progress once a minute, for a long run whose stderr is a file. */
public final class ProgressLog implements Progress {
  private static final Duration INTERVAL = Duration.ofMinutes(1);

  private final PrintWriter log;
  private Instant next = Instant.now().plus(INTERVAL);

  /** Writes to a log. */
  public ProgressLog(PrintWriter log) {
    this.log = log;
  }

  @Override
  public synchronized void report(String task, long done, long total) {
    if (done < total && Instant.now().isAfter(next)) {
      log.println("glueball: " + task + ", about " + 100 * done / total + "% done");
      next = Instant.now().plus(INTERVAL);
    }
  }
}
