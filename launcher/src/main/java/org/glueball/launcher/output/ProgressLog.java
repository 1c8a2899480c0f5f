package org.glueball.launcher.output;

import java.io.PrintWriter;
import java.time.Instant;
import org.glueball.engine.Progress;

/**
 * Lines of progress for a run whose stderr is a file: the first after two seconds, and then ever
 * less often, down to one a minute.
 */
public final class ProgressLog implements Progress {
  private static final long LONGEST_SECONDS = 60;

  private final PrintWriter log;
  private long seconds = 2;
  private Instant next = Instant.now().plusSeconds(seconds);

  /** Writes to a log. */
  public ProgressLog(PrintWriter log) {
    this.log = log;
  }

  @Override
  public synchronized void report(String task, long done, long total) {
    if (done < total && Instant.now().isAfter(next)) {
      log.println("glueball: " + task + ", about " + 100 * done / total + "% done");
      seconds = Math.min(LONGEST_SECONDS, 2 * seconds);
      next = Instant.now().plusSeconds(seconds);
    }
  }
}
