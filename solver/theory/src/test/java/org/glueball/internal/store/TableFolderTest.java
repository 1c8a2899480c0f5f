package org.glueball.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableFolderTest {
  @TempDir Path folder;

  @Test
  void aPartIsReadBackAcrossItsChunks() {
    assertRoundTrip(700_000);
  }

  @Tag("slow")
  @Test
  void aPartMayExceedTwoGibibytes() {
    assertRoundTrip(280_000_000);
  }

  private void assertRoundTrip(int doubles) {
    write(doubles);
    Payload read = new TableFolder(folder, Assertions::fail).readCurrent("large").orElseThrow();
    assertThat(read.getInt()).isEqualTo(7);
    assertThat(IntStream.range(0, doubles).allMatch(k -> read.getDouble() == k / 3.0)).isTrue();
    assertThat(read.hasRemaining()).isFalse();
  }

  private void write(int doubles) {
    Bytes bytes = new Bytes().putInt(7);
    IntStream.range(0, doubles).forEach(k -> bytes.putDouble(k / 3.0));
    new TableFolder(folder, Assertions::fail).write("large", bytes.toPayload());
  }
}
