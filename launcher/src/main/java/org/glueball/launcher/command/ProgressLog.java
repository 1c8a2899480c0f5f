package org.glueball.launcher.command;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import org.glueball.engine.Progress;

/**
 * Lines of progress for a run whose stderr is a file: the first after two seconds, and then ever
 * less often, down to one a minute. They follow the clock, so that a step which reports nothing for
 * long is not silent.
 */
public final class ProgressLog implements Progress, AutoCloseable {
  private static final long LONGEST_SECONDS = 60;

  private final PrintWriter log;
  private final Timer timer = new Timer("progress", true);
  private String unfinished = "";
  private boolean closed;

  /** Writes to a log. */
  public ProgressLog(PrintWriter log) {
    this.log = log;
    printAfter(2);
  }

  @Override
  public synchronized void report(String task, long done, long total) {
    unfinished = done < total ? task + ", about " + 100 * done / total + "% done" : "";
  }

  private void printAfter(long seconds) {
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            print(seconds);
          }
        },
        1000 * seconds);
  }

  private synchronized void print(long waited) {
    if (closed) {
      return;
    }
    if (!unfinished.isEmpty()) {
      log.println("glueball: " + unfinished);
    }
    printAfter(unfinished.isEmpty() ? waited : Math.min(LONGEST_SECONDS, 2 * waited));
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
  }
}
