package org.glueball.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void theTargetChangesOnlyWithTheCommit() throws IOException {
    Path target = Files.writeString(folder.resolve("result"), "old");
    try (AtomicFile file = new AtomicFile(target)) {
      file.write(out -> out.write('n'));
      assertThat(target).hasContent("old");
      file.force().commit();
    }
    assertThat(target).hasContent("n");
    assertThat(folder.toFile().list()).containsExactly("result");
  }

  @Test
  void aWriteThatFailsLeavesTheOldFileAndNoOther() throws IOException {
    Path target = Files.writeString(folder.resolve("result"), "old");
    assertThatThrownBy(
            () -> {
              try (AtomicFile file = new AtomicFile(target)) {
                file.write(
                        out -> {
                          out.write('n');
                          throw new IOException("the disk is full");
                        })
                    .commit();
              }
            })
        .hasMessage("the disk is full");
    assertThat(target).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("result");
  }
}
