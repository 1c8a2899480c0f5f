package org.glueball.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.glueball.method.BinnedArray;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    OutputFile.write(
        OutputFile.requireWritable(link), out -> out.write("new".getBytes(StandardCharsets.UTF_8)));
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          -0.31(10)?    | $-0.31(10){}^{?}$
          <8.0(3)*^     | ${<}8.0(3){}^{*\\wedge }$
          -4.1e-02      | $-4.1\\times 10^{-2}$
          (-0.5,0)      | $(-0.5,0)$
          at -3         | at $-$3
          Sch\u00fctte  | Sch\\"{u}tte
          \u03bb \u6f22 | $\\lambda$ {[U+6F22]}
          """)
  void latexSetsNumbersAsMathematicsAndNeedsOnlyAscii(String cell, String expected) {
    assertThat(Latex.of(new Sheet().table("", new Grid("a").add(cell))))
        .contains("\n" + expected + " \\\\");
  }

  /** One array stands under many names, so the file is larger than the heap that it takes. */
  @Tag("slow")
  @Test
  void aDataFileMayHaveMoreThanTwoGigabytes(@TempDir Path folder) throws IOException {
    BinnedArray array =
        new BinnedArray(
            List.of(1 << 24),
            new SplittableRandom(1).longs(1 << 24).mapToDouble(Double::longBitsToDouble).toArray());
    Map<String, BinnedArray> arrays = new TreeMap<>();
    IntStream.range(0, 17).forEach(k -> arrays.put("array" + k, array));
    Path file = folder.resolve("large.npz");
    OutputFile.write(file, out -> Npz.write(arrays, out));
    assertThat(Files.size(file)).isGreaterThan(1L << 31);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertThat(zip.getEntry("array9.npy").getSize()).isEqualTo(128 + (1L << 27));
    }
  }
}
