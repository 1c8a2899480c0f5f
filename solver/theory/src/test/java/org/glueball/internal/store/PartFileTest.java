package org.glueball.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A part is read whole, or rejected with the cause. */
class PartFileTest {
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  private TableFolder stored() {
    TableFolder store = new TableFolder(folder, warnings::add);
    store.write(
        "part",
        new Bytes().putInt(7).putDoubles(new double[] {0.5, -2}).putLong(1L << 40).toPayload());
    return store;
  }

  @Test
  void whatIsWrittenIsRead() {
    Payload read = stored().readCurrent("part").orElseThrow();
    assertThat(read.getInt()).isEqualTo(7);
    assertThat(read.getDoubles()).containsExactly(0.5, -2);
    assertThat(read.getLong()).isEqualTo(1L << 40);
    assertThat(read.hasRemaining()).isFalse();
    assertThat(warnings).isEmpty();
  }

  @Test
  void aChangeOfAnyOneByteIsNoticed() throws IOException {
    TableFolder store = stored();
    Path file = folder.resolve("part.part");
    byte[] sound = Files.readAllBytes(file);
    for (int at = 0; at < sound.length; at++) {
      byte[] damaged = sound.clone();
      damaged[at] ^= 4;
      Files.write(file, damaged);
      assertThat(store.readCurrent("part")).as("byte %d", at).isEmpty();
    }
    assertThat(warnings).hasSize(sound.length);
  }

  @Test
  void aPartUnderAnotherNameIsNotUsed() throws IOException {
    TableFolder store = stored();
    Files.copy(folder.resolve("part.part"), folder.resolve("other.part"));
    assertThat(store.read("other")).isEmpty();
    assertThat(warnings).singleElement().asString().contains("another table or part");
  }
}
