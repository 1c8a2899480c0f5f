package org.glueball.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "# Sch\u00fctte\norder: 4\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkSaysWhatFollows(String charset) throws IOException {
    assertThat(
            TextFile.read(
                Files.writeString(
                    folder.resolve("job"), "\ufeff" + TEXT, Charset.forName(charset))))
        .isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void anyOtherEncodingIsNamedAsTheCause(String charset) throws IOException {
    Path file = Files.writeString(folder.resolve("job"), TEXT, Charset.forName(charset));
    assertThatThrownBy(() -> TextFile.read(file))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("save it as UTF-8");
  }

  @Test
  void aNoBreakSpaceAfterAKeyIsASpace() throws IOException {
    assertThat(
            TextFile.read(Files.writeString(folder.resolve("job"), TEXT.replace(": ", ":\u00a0"))))
        .isEqualTo(TEXT);
  }

  @Test
  void aSlipIsAnsweredWithTheNearestName() {
    assertThat(Names.nearest("Trunkation", List.of("order", "truncation", "tension")))
        .isEqualTo("truncation");
  }
}
