package org.glueball.launcher.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ProgressLogTest {
  private final StringWriter text = new StringWriter();
  private Instant now = Instant.EPOCH;

  private ProgressLog log() {
    return new ProgressLog(new PrintWriter(text, true), false, () -> now);
  }

  @Test
  void aLongJobSaysHowLongBeforeItStartsAndAsItGoes() {
    try (ProgressLog log = log()) {
      log.expect(8 * 3600, 2, Double.POSITIVE_INFINITY);
      assertThat(text.toString()).contains("will take about 8 h");
      now = now.plusSeconds(3600);
      log.print();
      assertThat(text.toString()).contains("about 7 h left");
    }
  }

  @Test
  void aJobThatTurnsOutLongGoesByItsPace() {
    try (ProgressLog log = log()) {
      log.expect(10, 2, Double.POSITIVE_INFINITY);
      log.report("table", 0, 100);
      now = now.plusSeconds(60);
      log.print();
      assertThat(text.toString()).isEmpty();
      now = now.plusSeconds(240);
      log.report("table", 20, 100);
      log.print();
      assertThat(text.toString()).contains("about 20 min left", "table, about 20% done");
    }
  }
}
