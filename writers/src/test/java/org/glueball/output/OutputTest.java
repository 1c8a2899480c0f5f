package org.glueball.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @Test
  void textStaysTextInASpreadsheetAndNumbersStayNumbers() {
    assertThat(
            new Grid("a", "b", "c", "d")
                .add("=1+1", -0.5, " @x", null)
                .add("-4/3", "a,\"b\"")
                .csv())
        .isEqualTo("a,b,c,d\n\"'=1+1\",-0.5,\"' @x\",\n\"'-4/3\",\"a,\"\"b\"\"\",,\n");
  }

  @Test
  void aFileIsReplacedThroughItsLink(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("real"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    OutputFile.write(OutputFile.requireWritable(link), "new".getBytes(StandardCharsets.UTF_8));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void latexSetsMathematicsAndKeepsAllElseAsText() {
    Grid grid = new Grid("m/sqrt(sigma)", "g^2");
    grid.add("T1+-", "\\input{a_b} 2026-1");
    assertThat(Latex.of(new Sheet().table("", grid)))
        .contains(
            "m/$\\sqrt{\\sigma}$ & g${}^{2}$",
            "T${}_{1}^{+-}$ & \\textbackslash{}input\\{a\\_b\\} 2026-1");
  }
}
