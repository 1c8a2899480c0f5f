package org.glueball.launcher.command;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.glueball.engine.Progress;
import org.glueball.theory.Numerals;

/**
 * Lines of progress, each with the time that is left. They follow the clock, so that a step which
 * reports nothing for long is not silent. A job that is or turns out long always has them.
 */
public final class ProgressLog implements Progress, AutoCloseable {
  /**
   * Forecasts are right to a factor of about three, so a job of ten minutes may be forecast at
   * this.
   */
  private static final long LONG_JOB_SECONDS = 200;

  private static final long FIRST_SECONDS = 2;
  private static final long LONGEST_SECONDS = 60;

  private final PrintWriter log;
  private final Supplier<Instant> clock;
  private final Instant start;
  private final Timer timer = new Timer("progress", true);
  private final boolean detailed;
  private double expectedSeconds;
  private double limitSeconds = Double.POSITIVE_INFINITY;
  private String task = "";
  private double share = 1;

  /** When the present task was first heard of, and how far it was then. */
  private Instant taskStart;

  private double firstShare;
  private boolean closed;

  /**
   * Writes to a log.
   *
   * @param detailed whether short jobs have lines too: the first after two seconds, and then ever
   *     less often
   */
  public ProgressLog(PrintWriter log, boolean detailed) {
    this(log, detailed, Instant::now);
    printAfter(detailed ? FIRST_SECONDS : LONGEST_SECONDS);
  }

  /** Prints only when it is told to. */
  ProgressLog(PrintWriter log, boolean detailed, Supplier<Instant> clock) {
    this.log = log;
    this.detailed = detailed;
    this.clock = clock;
    start = clock.get();
    taskStart = start;
  }

  /**
   * Takes the forecast of the whole job, and announces it if it is long. Not every step uses all
   * threads.
   */
  synchronized void expect(double processorSeconds, int threads, double limit) {
    limitSeconds = limit;
    expectedSeconds = Math.min(limit, processorSeconds);
    if (expectedSeconds >= LONG_JOB_SECONDS) {
      String stop =
          limit < processorSeconds ? ", and will stop after " + Numerals.duration(limit) : "";
      log.println(
          "glueball: this job will take about "
              + Numerals.duration(processorSeconds)
              + " of processor time, on up to "
              + threads
              + (threads == 1 ? " thread" : " threads")
              + stop);
    }
  }

  @Override
  public synchronized void report(String message, long done, long total) {
    double now = done < total ? (double) done / (double) total : 1;
    // What follows a colon changes as the task goes on.
    if (share == 1 || !message.replaceFirst(": .*", "").equals(task.replaceFirst(": .*", ""))) {
      taskStart = clock.get();
      firstShare = now;
    }
    task = message;
    share = now;
  }

  private void printAfter(long seconds) {
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            printAndGoOn(seconds);
          }
        },
        1000 * seconds);
  }

  private synchronized void printAndGoOn(long waited) {
    if (!closed) {
      printAfter(print() ? Math.min(LONGEST_SECONDS, 2 * waited) : waited);
    }
  }

  /** Returns whether there was anything to say. */
  synchronized boolean print() {
    double elapsed = secondsSince(start);
    String progress = share < 1 ? task + ", about " + (int) (100 * share) + "% done" : "";
    if (Math.max(elapsed, expectedSeconds) >= LONG_JOB_SECONDS) {
      log.println(
          "glueball: after "
              + Numerals.duration(elapsed)
              + ", "
              + timeLeft(elapsed)
              + (progress.isEmpty() ? "" : "; " + progress));
      return true;
    }
    if (detailed && !progress.isEmpty()) {
      log.println("glueball: " + progress);
      return true;
    }
    return false;
  }

  /**
   * The job lasts as long as its forecast says, and at least as long as the pace of its present
   * task does.
   */
  private String timeLeft(double elapsed) {
    double ofTask =
        share < 1 && share > firstShare
            ? secondsSince(taskStart) * (1 - share) / (share - firstShare)
            : 0;
    double left = Math.min(limitSeconds - elapsed, Math.max(ofTask, expectedSeconds - elapsed));
    return left > 0 ? "about " + Numerals.duration(left) + " left" : "longer than forecast";
  }

  private double secondsSince(Instant then) {
    return (double) Duration.between(then, clock.get()).toMillis() / 1000;
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
  }
}
