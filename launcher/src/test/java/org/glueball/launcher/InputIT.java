package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input is read as people mean it, and nothing is left out in silence. */
class InputIT {
  private static final String QUICK = "spectrum --order 3 --format json ";

  @TempDir Path folder;

  private static JsonNode points(String line, Object... more) {
    return Run.of(line, more).done().json().path("points");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --x 1 --momentum pi,0 | --x 1 --momentum 0.5,0
          --x 1 --momentum (0.5,0) | --x 1 --momentum X
          --x 1 --momentum pi/2,-2pi/3 | --x 1 --momentum 1/4,-1/3
          --x 1 --sector 2+ | --x 1 --sector 2++
          --x 1 --output - | --x 1
          """)
  void twoSpellingsAgree(String one, String other) {
    assertThat(points(QUICK + one)).isNotEmpty().isEqualTo(points(QUICK + other));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spectrum --order 3 --x 1 --momentum 3.14159,0 | fractions of the reciprocal basis
          spectrum --order 2 --x 0,5 | read as two couplings
          spectrum --order 3 --x 1 --sector 4++ | shares the sector A1+ with 0++
          spectrum --lattice cubic --order 3 --x 0.5 --sector 0-+ | A1-+ has one from order
          spectrum --order 3 --x 1 --path G-X --sector A''+ | 2 of the 5 momenta have none
          """)
  void aWarningGoesToStderrAndIntoTheResult(String line, String warning) {
    Run run = Run.of(line + " --format json").done();
    assertThat(run.err()).contains(warning);
    assertThat(run.json().path("warnings").toString()).contains(warning);
  }

  @Test
  void anOrderMayBeARange() {
    assertThat(Run.of("basis --order 1:3 --format json").done().json().at("/job/order").toString())
        .isEqualTo("[1,2,3]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "table"})
  void noFormatGivesANegativeGap(String format) {
    Run run =
        Run.of(
            "spectrum --group su3 --lattice cubic --order 3 --x 12 --sector 0++ --format "
                + format);
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out()).contains("unphysical").doesNotContain("-0.7");
  }

  @Test
  void optionsReplaceThoseOfAJobAndKeysBesideJobAreRead() throws IOException {
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"), "job:\n  order:\t5\n  beta: 3\nsector: [A1+,\tB1+]\n");
    assertThat(points("run --format json --order 3 --x 1", job))
        .isEqualTo(points(QUICK + "--x 1 --sector A1+,B1+"));
    Files.writeString(job, "job: {order: 3}\nodd: 1\n");
    assertThat(Run.of("run", job).err()).contains("line 2: unknown key 'odd'");
  }

  @Test
  void yamlMayBeLargerThanItsParsersDefault() throws IOException {
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"),
            "order: 3\n" + ("# " + "x".repeat(100) + "\n").repeat(40_000) + "x: 1\n");
    assertThat(points("run --format json", job)).hasSize(1);
  }

  @Test
  void aTablePrintsNoMeaninglessDigitAndLeadsToTheSecondMethod() {
    assertThat(Run.of("spectrum --order 6 --x 0.25,2 --sector 0++ --detail").done().out())
        .containsPattern("0\\.25 .*A1\\+ .* 3\\.02\\d+ .*settled")
        .containsPattern("\n +2 .*A1\\+ +0 +1 +3\\.\\d\\d? ")
        .contains("glueball simulate --group su2 --lattice square --x 2 --sector A1+")
        .doesNotContain("--x 0.25");
  }

  @Test
  void vectorsNameTheirFunctions() {
    JsonNode result = Run.of(QUICK + "--x 0.1 --sector A1+ --vectors").done().json();
    assertThat(result.at("/points/0/levels/0/largest/0/function").asText()).isEqualTo("1.1.1");
    assertThat(result.at("/points/0/coefficients").fieldNames())
        .toIterable()
        .containsExactlyElementsOf(result.path("functions").findValuesAsText("name"));
  }

  @Test
  void thePrintedHamiltonianIsTheOneSolved() {
    assertThat(Run.of("series --order 4 --weight links.y=3/2 --weight rectangle=-0.1").done().out())
        .contains(
            "H = sum_links w E^2 - x sum_plaquettes (tr U + tr U^+) + 0.1 x sum_1x2 (tr W + tr"
                + " W^+), with w the product of 1.5 on links.y");
  }

  @Tag("slow")
  @Test
  void aSimulationStandsBesideTheOrders() throws IOException {
    Path stored = folder.resolve("simulation.json");
    Path page = folder.resolve("page.html");
    Run.of(
            "simulate --x 0.3,0.5 --size 4 --step 0.1 --precision 0.05 --sector 0++ --loop 1x1"
                + " --distance 1 --output",
            stored,
            "--report",
            page)
        .done();
    assertThat(Files.readString(page))
        .contains("Effective mass of A1+", "Static potential")
        .doesNotContain("NaN");
    assertThat(Run.of("run --format json", stored).done().out())
        .isEqualTo(Files.readString(stored));
    assertThat(
            Run.of("spectrum --order 5 --sector 0++ --against", stored, "--report", page)
                .done()
                .out())
        .contains("The methods agree on", "gap A1+ up to x =");
    assertThat(Files.readString(page)).contains("path integral");
    assertThat(Run.of("potential --order 5 --distance 1 --against", stored).done().out())
        .contains("V(1) up to x = 0.5");
    assertThat(Run.of("spectrum --order 3 --group su3 --against", stored).err())
        .contains("holds no simulation of su3 square");
  }
}
