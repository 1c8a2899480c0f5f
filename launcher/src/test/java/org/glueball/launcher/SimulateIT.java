package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The path integral as a user meets it. */
class SimulateIT {
  private static final String SMALL =
      "simulate --x 1 --size 4 --step 0.08 --sector 0++ --precision 0.1 --format json";

  @TempDir Path folder;

  @Test
  void theDataAreArraysForNumPyThatAverageToTheResult() throws IOException {
    Path data = folder.resolve("bins.npz");
    JsonNode point =
        Run.of(SMALL + " --levels 2 --slices 48 --chains 3 --data", data)
            .done()
            .json()
            .at("/points/0");
    assertThat(
            List.of(
                point.path("slices").asInt(),
                point.path("chains").asInt(),
                point.at("/levels/1/index").asInt()))
        .containsExactly(48, 3, 1);
    try (ZipFile zip = new ZipFile(data.toFile())) {
      double[] counts = array(zip, "counts");
      double[] plaquettes = array(zip, "loops");
      assertThat(
              IntStream.range(0, counts.length)
                      .mapToDouble(bin -> counts[bin] * plaquettes[bin])
                      .sum()
                  / Arrays.stream(counts).sum())
          .isCloseTo(point.path("plaquette").asDouble(), within(1e-12));
      assertThat(array(zip, "A1+/correlators"))
          .hasSize(
              array(zip, "A1+/times").length
                  * (int) Math.pow(array(zip, "A1+/means").length, 2)
                  / counts.length);
    }
  }

  @Test
  void theCreutzRatioFollowsFromItsLoopsAndIsInEveryOutput() throws IOException {
    String job = SMALL.replace("--format json", "--loop 2x2,1x2 --cache");
    Path cache = folder.resolve("cache");
    Path data = folder.resolve("bins.npz");
    Path report = folder.resolve("report.html");
    JsonNode point = Run.of(job, cache, "--format", "json").done().json().at("/points/0");
    double square = point.at("/loops/2x2").asDouble();
    double strip = point.at("/loops/1x2").asDouble();
    assertThat(point.path("creutzRatio2x2").asDouble())
        .isCloseTo(
            -Math.log(square * point.path("plaquette").asDouble() / (strip * strip)), within(1e-6));
    assertThat(point.has("creutzRatio1x2")).isFalse();

    assertThat(Run.of(job, cache, "--format", "csv").done().out()).contains(",creutzRatio,2x2,");
    assertThat(Run.of(job, cache, "--data", data, "--report", report).done().out())
        .contains("Creutz ratio 2x2");
    assertThat(report).content().contains("Creutz ratio 2x2 over the coupling");
    try (ZipFile zip = new ZipFile(data.toFile())) {
      assertThat(array(zip, "creutz2x2")).hasSize(4 * array(zip, "counts").length);
    }
  }

  private static double[] array(ZipFile zip, String name) throws IOException {
    ByteBuffer file =
        ByteBuffer.wrap(
                zip.getInputStream(zip.getEntry("point0/step0/" + name + ".npy")).readAllBytes())
            .order(ByteOrder.LITTLE_ENDIAN);
    DoubleBuffer values = file.position(10 + file.getShort(8)).asDoubleBuffer();
    return IntStream.range(0, values.limit()).mapToDouble(values::get).toArray();
  }

  @Test
  void aRunThatHasNoTimePrintsWhatTheCacheKnows() {
    Path cache = folder.resolve("cache");
    JsonNode stored = Run.of(SMALL + " --cache", cache).done().json().path("points");
    Run hurried = Run.of(SMALL.replace("0.1", "0.002") + " --time 0.001s --cache", cache).done();
    assertThat(hurried.json().path("points")).isEqualTo(stored);
    assertThat(hurried.err()).contains("since the time ran out");
    assertThat(Run.of(SMALL + " --time 0.001s").code()).isEqualTo(3);
    assertThat(Run.of("cache --cache", cache).out()).contains("seed 1, as a pilot", "step 0.08");
  }

  @Test
  void chainsOfTheLastReleaseThatFallShortAreKeptAndNamed() throws IOException {
    Path old = Path.of("src/test/releases/afe17e3");
    Path chains = Files.createDirectories(folder.resolve("241405e3296f176a4435b7105c5d4da0"));
    Path stored =
        Files.copy(
            old.resolve("cache").resolve(chains.getFileName()).resolve("chain-0.part"),
            chains.resolve("chain-0.part"));
    assertThat(
            Run.of("run --time 0.001s", old.resolve("results/simulate-u1.json"), "--cache", folder)
                .err())
        .contains("they are kept, and new chains are used");
    assertThat(stored).exists();
  }

  /** Narrow vectors, wide ones and none; the first within the heap that was forecast. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        SMALL,
        "simulate --group su3 --lattice cubic --x 1 --size 3 --step 0.1 --sector A1++,T1+- --chains"
            + " 1 --precision 0.9 --format json"
      })
  void everyVectorWidthGivesTheSameBytes(String job) throws IOException, InterruptedException {
    long heap = Run.of(job + " --dry-run").done().json().at("/estimates/0/memoryBytes").asLong();
    Set<String> outputs = new HashSet<>();
    for (Map<String, String> settings :
        List.of(
            Map.of("GLUEBALL_OPTS", "-XX:MaxVectorSize=32 -Xmx" + (heap / 1024 + 4096) + "k"),
            Map.<String, String>of(),
            Map.of("GLUEBALL_PLAIN", "1"))) {
      ProcessBuilder process = Run.script(Run.HOME, job + " --no-cache");
      process.environment().putAll(settings);
      outputs.add(Run.of(process.start()).done().out());
    }
    assertThat(outputs).hasSize(1);
  }

  /**
   * SO(3) stands for the groups without a heat bath. A single step adds an error of order tau^2.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u1 | square | 0.3 | 5 | --size 4
          su4 | ladder | 0.8 | 4 | --size 4
          su2 | honeycomb | 0.4 | 5 | --size 3
          su2 | kagome | 0.15 | 5 | --size 3
          su2 | diamond | 0.3 | 3 | --size 3
          su3 | cubic | 0.7 | 4 | --size 4 --step 0.04
          so3 | ladder | 0.15 | 5 | --size 3 --step 0.15 --chains 1
          """)
  void theExamplesAgreeWithTheOrdersAtStrongCoupling(
      String group, String lattice, double x, int order, String options) {
    String theory =
        " --group "
            + group
            + " --lattice "
            + lattice
            + " --x "
            + x
            + " --sector 0++ --format json --plugins";
    Path examples = Run.HOME.resolve("examples/plugins");
    JsonNode exact =
        Run.of("spectrum --order " + order + theory, examples).done().json().at("/points/0");
    JsonNode sampled =
        Run.of("simulate --precision 0.05 " + options + theory, examples)
            .done()
            .json()
            .at("/points/0");
    double stepError = options.contains("--step") ? 0.01 : 0;
    double gap = exact.at("/levels/0/gap").asDouble();
    assertAgrees(
        sampled,
        exact,
        "/plaquette",
        "/plaquetteError",
        stepError,
        0.05 * exact.path("plaquette").asDouble());
    assertAgrees(sampled, exact, "/levels/0/gap", "/levels/0/gapError", stepError, 0.05 * gap);
    // At strong coupling the energy is a small difference of terms of the size of the gap.
    assertAgrees(sampled, exact, "/energyPerPlaquette", "/energyError", stepError, 0.05 * gap);
  }

  /** A large error would let any value pass, so the error is bounded too. */
  private static void assertAgrees(
      JsonNode sampled,
      JsonNode exact,
      String field,
      String errorField,
      double stepError,
      double largestError) {
    double value = exact.at(field).asDouble();
    double error = sampled.at(errorField).asDouble(Double.NaN);
    assertThat(error).as(errorField).isLessThan(largestError);
    assertThat(sampled.at(field).asDouble())
        .as(field)
        .isCloseTo(value, within(3 * error + stepError * Math.abs(value)));
  }
}
