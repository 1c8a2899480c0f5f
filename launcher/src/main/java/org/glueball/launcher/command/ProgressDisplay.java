package org.glueball.launcher.command;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.glueball.engine.Progress;
import org.jspecify.annotations.Nullable;

/** A bar with the time remaining, for a terminal. Work that ends within a second shows none. */
public final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int WIDTH = 78;
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private final PrintWriter terminal;
  private @Nullable ProgressBar bar;
  private volatile boolean drawn;

  /** Draws on a terminal. */
  public ProgressDisplay(PrintWriter terminal) {
    this.terminal = terminal;
  }

  @Override
  public synchronized void report(String message, long done, long total) {
    // What follows a colon changes as the task goes on, and so may its total.
    String task = message.replaceFirst(": .*", "");
    if (bar == null || done == 0 || !bar.getTaskName().equals(task)) {
      close();
      Instant visible = Instant.now().plus(PATIENCE);
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .continuousUpdate()
              .setConsumer(
                  new DelegatingProgressBarConsumer(
                      line -> {
                        if (Instant.now().isAfter(visible)) {
                          drawn = true;
                          draw(line);
                        }
                      },
                      WIDTH))
              .build();
    }
    bar.setExtraMessage(message.replaceFirst("^[^:]*(: )?", ""))
        .maxHint(total)
        .stepTo(Math.max(done, bar.getCurrent()));
    if (done == total) {
      close();
    }
  }

  private void draw(String line) {
    terminal.print("\r" + line + "\r");
    terminal.flush();
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
    if (drawn) {
      draw(" ".repeat(WIDTH));
      drawn = false;
    }
  }
}
