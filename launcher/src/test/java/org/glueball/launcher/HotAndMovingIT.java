package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The path integral at a temperature, at a momentum and on other lattices, as a user meets it. */
class HotAndMovingIT {

  private static final String SMALL = "simulate --x 0.5 --size 2 --step 0.15 --precision 0.3";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--temperature 0 | a temperature is positive",
        "--temperature critical,1 | critical goes alone",
        "--temperature critical --size 6 | the largest is 10 or more",
        "--temperature critical --group u1 | Kosterlitz-Thouless",
        "--temperature 1 --group so3 | SU(n), U(n) and Sp(n)",
        "--momentum 0.25,0 --size 6 | a multiple of 4 has it",
        "--momentum 0.123,0 | multiples of 1/L",
        "--count 3 | without --configurations",
        "--size 200 --step 0.1 --slices 32 --time 100h --count 1000000 --configurations"
            + " target/unwritten | the disk has"
      })
  void badInputIsRefusedWithWhatWouldWork(String options, String message) {
    Run run = Run.of("simulate --x 1 --sector 0++ " + options);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aHotRunIsInEveryFormatAndRepeatsFromItsResult() throws IOException {
    Path result = folder.resolve("result.json");
    Path report = folder.resolve("report.html");
    Path cache = folder.resolve("cache");
    String job = SMALL + " --temperature 0.4,1.5 --cache";
    Run.of(job, cache, "--output", result, "--report", report).done();
    JsonNode points = new ObjectMapper().readTree(result.toFile()).path("points");
    JsonNode hot = points.at("/0/thermal/1");

    assertThat(hot.path("polyakovLoop").asDouble())
        .isGreaterThan(
            points.at("/0/thermal/0/polyakovLoop").asDouble()
                + 5 * hot.path("polyakovLoopError").asDouble());
    assertThat(report).content().contains("The susceptibility");
    assertThat(Run.of("run --format json", result, "--cache", cache).done().json().path("points"))
        .isEqualTo(points);
    assertThat(Run.of(job, cache, "--format", "csv").done().out())
        .contains(hot.path("susceptibility").asText());
  }

  @Test
  void configurationsNeverReplaceEarlierOnes() {
    String job = SMALL + " --sector 0++ --momentum X --count 2 --format csv --configurations";
    assertThat(Run.of(job, folder).done().out()).contains("momentum", "(0.5,0)");
    assertThat(folder.resolve("su2-square-x0.5").toFile().list())
        .containsExactlyInAnyOrder("lattice.npz", "links000000.npz", "links000001.npz");
    assertThat(Run.of(job, folder).err()).contains("exists");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--x 0.4 --momentum 0.25,0 --momentum 0.25,0.125 --momentum M --sector 0++",
        "--group su3 --x 0.7 --momentum 0.25,0.25 --momentum X --sector 0++,0--",
        "--plugins ../examples/lattices --lattice honeycomb --x 0.4 --momentum 1/3,0 --sector 0++"
      })
  void movingLevelsAgreeWithTheCoupledClusterBands(String job) {
    JsonNode bands =
        Run.of("spectrum --format json --order 4 " + job).done().json().at("/points/0/levels");
    JsonNode levels =
        Run.of("simulate --format json --precision 0.015 " + job)
            .done()
            .json()
            .at("/points/0/levels");
    assertThat(bands).isNotEmpty();
    for (JsonNode band : bands) {
      assertThat(levels)
          .filteredOn(
              level ->
                  Stream.of("sector", "momentum", "index")
                      .allMatch(key -> level.path(key).equals(band.path(key))))
          .singleElement()
          .satisfies(
              level -> {
                double error =
                    Math.hypot(
                        level.path("gapError").asDouble(), band.path("gapUncertainty").asDouble());
                assertThat(error).isLessThan(0.06 * band.path("gap").asDouble());
                assertThat(level.path("gap").asDouble())
                    .isCloseTo(band.path("gap").asDouble(), within(3.5 * error));
              });
    }
  }

  @Tag("slow")
  @Test
  void theScalarsDispersionHasTheSpeedOfLightOfTheWilsonLoops() {
    JsonNode point =
        Run.of(
                "simulate --x 3 --size 12 --step 0.05 --sector 0++ --momentum G --momentum 1/6,0"
                    + " --precision 0.01 --format json")
            .done()
            .json()
            .at("/points/0");
    double[] squares = new double[2];
    double variance = 0;
    for (int k = 0; k < 2; k++) {
      JsonNode level = point.at("/levels/" + k);
      squares[k] = Math.pow(level.path("gap").asDouble(), 2);
      variance += 4 * squares[k] * Math.pow(level.path("gapError").asDouble(), 2);
    }
    // The lattice's momentum 2 sin(k/2) is 1 here.
    double speed = Math.sqrt(squares[1] - squares[0]);
    double error =
        Math.hypot(Math.sqrt(variance) / (2 * speed), point.path("speedOfLightError").asDouble());
    assertThat(error).isLessThan(0.07 * speed);
    assertThat(speed).isCloseTo(point.path("speedOfLight").asDouble(), within(3 * error));
  }

  /** The square lattice has m/sqrt(sigma) = 4.70(9) at a similar spacing. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "../examples/lattices/triangular.yaml",
        "../examples/plugins/descriptions/kagome.yaml"
      })
  void otherLatticesHaveAScale(String lattice) {
    JsonNode point =
        Run.of("simulate --x 3 --step 0.06 --sector 0++ --format json --lattice", lattice)
            .done()
            .json()
            .at("/points/0");
    assertThat(point.path("speedOfLightError").asDouble(1))
        .isLessThan(0.055 * point.path("speedOfLight").asDouble());
    assertThat(point.at("/levels/0/massOverRootTension").asDouble())
        .isCloseTo(
            4.70,
            within(
                3 * Math.hypot(0.09, point.at("/levels/0/massOverRootTensionError").asDouble())));
  }

  /**
   * Euclidean lattices of this spacing have T_c/sqrt(sigma) a few percent below their limit of
   * 1.12.
   */
  @Tag("slow")
  @Test
  void theSearchFindsTheTransitionOfSu2() {
    JsonNode point =
        Run.of("simulate --x 2 --temperature critical --precision 0.06 --size 14 --format json")
            .done()
            .json()
            .at("/points/0");
    double error = point.path("criticalTemperatureOverRootTensionError").asDouble(1);
    assertThat(error).isLessThan(0.2);
    assertThat(point.path("criticalTemperatureOverRootTension").asDouble())
        .isCloseTo(1.12, within(3 * error));
  }
}
