package org.glueball.engine;

/** Hears how far a long task has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (task, done, total) -> {};

  /** Reports that {@code done} of {@code total} parts of about equal cost are finished. */
  void report(String task, long done, long total);
}
