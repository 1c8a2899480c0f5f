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
import org.junit.jupiter.params.provider.ValueSource;

/** Jobs that take long or are cut short say so, and leave nothing behind. */
class LongJobsIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "evolve --size 3x1 --open --cutoff j=1 --x 1 --t 5e8",
        "series --group so20 --order 6"
      })
  @Tag("slow")
  void aJobOfHoursBeginsWithItsForecast(String line) throws IOException {
    Process process = Run.script(Run.HOME, line, "--no-cache").start();
    try {
      assertThat(process.errorReader().readLine())
          .containsPattern("this job will take about [\\d.]+ h");
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void theTimesOfAnEvolutionStayAsTheyWereGiven() {
    JsonNode rows =
        Run.of("evolve --size 2x1 --open --cutoff j=1/2 --t 2,1,1 --format json")
            .done()
            .json()
            .at("/points/0/evolution");
    assertThat(rows.findValuesAsText("time")).containsExactly("2.0", "1.0", "1.0");
    assertThat(rows.get(1)).isEqualTo(rows.get(2)).isNotEqualTo(rows.get(0));
  }

  @Test
  void anEvolutionThatIsCutShortFailsAndKeepsItsRows() {
    Run run = Run.of("evolve --size 3x1 --open --cutoff j=1 --t 0,5e8 --time 1s --format json");
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.json().at("/points/0/status").asText()).isEqualTo("out-of-time");
    assertThat(run.json().at("/points/0/evolution/1").fieldNames())
        .toIterable()
        .containsExactly("time");
  }

  @Test
  void theRowsOfAnEvolutionCountInItsMemory() {
    Run run = Run.of("evolve --size 1x1 --open --cutoff j=1/2 --t 1:9999:1 --x 1:9999:1 --time 1s");
    assertThat(run.code()).isEqualTo(4);
    assertThat(run.err()).contains("the rows of the output take 200 GB");
  }

  @Tag("slow")
  @Test
  void anInterruptedExportLeavesNoFile() throws IOException, InterruptedException {
    Process process =
        Run.script(Run.HOME, "diagonalise --size 3x3 --cutoff j=1 --export", folder)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (process.isAlive() && folder.toFile().list().length < 2) {
      Thread.sleep(10);
    }
    process.destroy();
    assertThat(process.waitFor()).isNotZero();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDryRunCountsWholeStates() {
    assertThat(Run.of("diagonalise --size 1x1 --open --cutoff j=1/2 --dry-run").done().out())
        .containsPattern("0.75 +2 ");
  }

  @Test
  void aHugeNumberIsCalledTooLarge() {
    assertThat(Run.of("spectrum --x 1e300").err()).contains("too large");
  }

  @Test
  void aStringKeepsTheDefaultSectors() {
    String line = "diagonalise --size 2x1 --open --cutoff j=1 --format json";
    assertThat(Run.of(line + " --distance 1").done().json().at("/points/0/levels"))
        .isEqualTo(Run.of(line).done().json().at("/points/0/levels"))
        .hasSizeGreaterThan(1);
  }

  @Test
  void theUsersCollectorAndMemoryWin() throws IOException, InterruptedException {
    ProcessBuilder builder = Run.script(Run.HOME, "--version");
    builder
        .environment()
        .put(
            "JAVA_TOOL_OPTIONS", "-XX:+UseG1GC -XX:MaxRAMPercentage=20 -XX:+PrintCommandLineFlags");
    Run run = Run.of(builder.start()).done();
    assertThat(run.out() + run.err().replaceAll("Picked up.*", ""))
        .contains("+UseG1GC", "MaxRAMPercentage=20");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"g2", "so3"})
  void theDefaultCouplingsSuitTheTheory(String group) {
    JsonNode points =
        Run.of("spectrum --lattice cubic --sector 0++ --format json --group " + group)
            .done()
            .json()
            .get("points");
    assertThat(points.findValuesAsText("status")).hasSizeGreaterThan(3).containsOnly("ok");
  }

  @Tag("slow")
  @Test
  void theLimitOfLargeNIsDrawnAndSaysWhatItLeavesOut() throws IOException {
    Path page = folder.resolve("page.html");
    Run run =
        Run.of("spectrum --group u1,u2,u3,u4 --lambda 8 --order 4 --sector 0++ --report", page)
            .done();
    assertThat(run.err()).contains("leaves out u1, since its E^2 = q^2");
    assertThat(Files.readString(page)).contains(">line<", ">U(4)<");
  }
}
