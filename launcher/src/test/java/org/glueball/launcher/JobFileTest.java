package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.glueball.launcher.option.OutputOptions.FORMAT;
import static org.glueball.launcher.option.OutputOptions.OUTPUT;
import static org.glueball.launcher.option.QuantityOptions.MOMENTUM;
import static org.glueball.launcher.option.TheoryOptions.GROUP;
import static org.glueball.launcher.option.TheoryOptions.X;
import static org.glueball.launcher.option.TruncationOptions.ORDER;
import static org.glueball.launcher.option.TruncationOptions.SET;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glueball.input.BadInput;
import org.glueball.input.Limits;
import org.glueball.input.TextFile;
import org.glueball.launcher.option.JobFile;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.OutputOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobFileTest {
  private static final String CLEAN =
      "group: su3\norder: 4\nx: [0.5, 1]\nmomentum: [0.5, 0]\nset: {krylov: 50}\n";

  private static Options parse(String file, String text) {
    return JobFile.parse(Path.of(file), text, Commands.OF_JOB_FILES);
  }

  private static List<Object> meaning(String text) {
    Options job = parse("job", text);
    job.validate();
    return List.of(job.get(GROUP), job.get(ORDER), job.get(X), job.get(MOMENTUM), job.get(SET));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sector: null\n", "levels: ~\n", "levels:\n", "---\n"})
  void aNullIsNotGivenAndAnEmptyDocumentIsNoSecondJob(String end) {
    assertThat(parse("job", CLEAN + end).values()).isEqualTo(parse("job", CLEAN).values());
  }

  @Test
  void deepYamlPassesALimitAndIsNotCalledInvalid() {
    assertThatThrownBy(() -> meaning("x: " + "[".repeat(5000) + "]".repeat(5000)))
        .hasMessageContaining("nested more than 16 deep")
        .hasMessageNotContaining("not valid");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# note\n"
            + "GROUP: su3 # colour\n"
            + "Order: '4'\n"
            + "x: 1/2:1:1/2\n"
            + "momentum: 1/2, 0\n"
            + "set: krylov=50\n"
            + "dry_run: no",
        "// note\n"
            + "{\"group\": \"su3\", /* four */ \"order\": \"4\", \"X\": [\"0.5\", 1.0,],"
            + " \"momentum\": [[0.5, 0]], \"set\": [\"Krylov=5e1\"],}",
        "---\n"
            + "formatVersion: 1\n"
            + "command: Spectrum\n"
            + "group:\n"
            + "  - su3\n"
            + "order: 4.0\n"
            + "x: '0.5,1'\n"
            + "momentum: ['0.5,0']\n"
            + "set:\n"
            + "  krylov: 50\n"
      })
  void spellingChangesNothing(String text) {
    assertThat(meaning(text)).isEqualTo(meaning(CLEAN));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true"})
  void encodingAndLineEndsChangeNothing(String charset, boolean marked, @TempDir Path folder)
      throws IOException {
    String saved = (marked ? "\ufeff" : "") + ("# Sch\u00fctte\n" + CLEAN).replace("\n", "\r\n");
    assertThat(
            meaning(
                TextFile.read(
                    Files.writeString(folder.resolve("job"), saved, Charset.forName(charset)))))
        .isEqualTo(meaning(CLEAN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          group: su2;oder: 5 | job, line 2: unknown key 'oder'; the nearest is 'order'
          order: 4;x: 1;Order: 5 | line 3: the key 'order' is repeated; it was given on line 1
          {"order": 4,;"order": 4} | line 2: the key 'order' is repeated
          order: 4;x: .nan | line 2, x: '.nan' is not a number
          x: [] | a value is missing
          x: [[1]] | needs a value or a flat list
          levels: [1, 2] | it takes one value
          exact: true | spectrum has no such option
          formatVersion: 2 | needs a later Glueball
          x: &a 1;order: *a | aliases are not read
          order: 4;---;order: 5 | there is more after the job
          {"order": 4 | not valid JSON
          - order | a job is a set of keys
          {"x": [[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]} | nested more than 16 deep
          """)
  void aMistakeIsNamedWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> meaning(lines.replace(';', '\n')))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void pathsCountFromTheFilesFolder() {
    Options job = parse("jobs/a.yaml", "output: out.csv");
    assertThat(job.get(OUTPUT)).contains(Path.of("jobs/out.csv"));
    assertThat(job.get(FORMAT)).isEqualTo(OutputOptions.Format.CSV);
  }

  @Test
  void aHugeFileIsRefused(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("huge.json"), new byte[Limits.FILE_BYTES + 1]);
    assertThatThrownBy(() -> JobFile.read(file, Commands.OF_JOB_FILES))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("larger than 64 MiB");
  }
}
