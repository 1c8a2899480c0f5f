package org.glueball.launcher.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glueball.input.BadInput;
import org.glueball.input.Limits;
import org.glueball.input.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobFileTest {
  private static final String CLEAN =
      "group: su3\norder: 4\nx: [0.5, 1]\nmomentum: [0.5, 0]\nset: {krylov: 50}\n";

  private static List<Object> meaning(String text) {
    Job job = Job.of(JobFile.parse(Path.of("job"), text));
    return List.of(job.groups(), job.orders(), job.couplings(), job.momenta(), job.settings());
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
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void encodingAndLineEndsChangeNothing(String charset, boolean marked) {
    String saved = (marked ? "\ufeff" : "") + ("# Sch\u00fctte\n" + CLEAN).replace("\n", "\r\n");
    assertThat(meaning(TextFile.decode(saved.getBytes(Charset.forName(charset)))))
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
          order: | line 1, order: a value is missing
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
    assertThat(Environment.of(JobFile.parse(Path.of("jobs/a.yaml"), "output: out.csv")))
        .satisfies(
            environment -> {
              assertThat(environment.output()).contains(Path.of("jobs/out.csv"));
              assertThat(environment.format()).isEqualTo(Environment.Format.CSV);
            });
  }

  @Test
  void aHugeFileIsRefused(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("huge.json"), new byte[Limits.FILE_BYTES + 1]);
    assertThatThrownBy(() -> JobFile.read(file))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("larger than 64 MiB");
  }
}
