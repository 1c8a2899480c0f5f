package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exp S on smeared loops as a user meets it. */
class SmearedIT {
  private static final String SMALL =
      "spectrum --truncation smeared --order 2 --size 4 --x 0.5 --sector 0++ --loop 1x2";

  @TempDir Path folder;

  @Test
  void aResultHasItsFieldsInEveryFormatAndRepeatsFromTheCache() throws IOException {
    Path cache = folder.resolve("cache");
    Path result = folder.resolve("result.json");
    Path report = folder.resolve("report.html");
    Run.of(SMALL + " --cache", cache, "--output", result, "--report", report).done();
    JsonNode points = new ObjectMapper().readTree(result.toFile()).path("points");
    JsonNode level = points.at("/0/levels/0");

    assertThat(points.at("/0/levels")).hasSize(1);
    assertThat(level.path("gapError").asDouble())
        .isPositive()
        .isLessThan(level.path("gapUncertainty").asDouble());
    assertThat(level.at("/gapByOrder/1/value")).isEqualTo(level.path("gap"));
    assertThat(points.at("/0/loopErrors/1x2").asDouble()).isPositive();
    assertThat(points.at("/0/coefficients/Re plaquette").asDouble()).isPositive();
    assertThat(report).content().contains("Gap of A1+ over the order", "The coefficients of S");
    assertThat(
            Run.of("run --format json --time 0.001s", result, "--cache", cache)
                .done()
                .json()
                .path("points"))
        .isEqualTo(points);
    assertThat(Run.of(SMALL + " --format csv --cache", cache).done().out())
        .contains("gapError", level.path("gap").asText());
    assertThat(Run.of("cache --cache", cache).out())
        .contains("su2 square, smeared order 2 at x = 0.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spectrum --truncation smeared --group Z3 | finite group
          spectrum --truncation smeared --size 3 | a size from 4
          spectrum --truncation smeared --order 5 | --order
          spectrum --truncation smeared --vectors | does not go with
          spectrum --truncation smeared --lattice cubic --x 3 | at most 60
          spectrum --size 8 | goes with --truncation smeared
          potential --truncation smeared | truncation
          compare --method smeared,coupled-cluster --distance 1 | no static potential
          """)
  void badInputIsRefusedWithItsCause(String line, String cause) {
    Run run = Run.of(line);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }

  @Tag("slow")
  @Test
  void itAgreesWithThePathIntegralWhereTheTruncationsFail() {
    JsonNode quantities =
        Run.of(
                "compare --method smeared,path-integral --x 2.5 --sector 0++ --precision 0.03"
                    + " --format json")
            .done()
            .json()
            .at("/points/0/quantities");
    for (int k = 0; k < 3; k++) {
      JsonNode smeared = quantities.get(k).at("/values/0");
      JsonNode sampled = quantities.get(k).at("/values/1");
      double error = Math.hypot(smeared.path("error").asDouble(), sampled.path("error").asDouble());
      assertThat(smeared.path("value").asDouble())
          .isCloseTo(sampled.path("value").asDouble(), within(2.5 * error));
      assertThat(error).isLessThan(0.06 * Math.abs(sampled.path("value").asDouble()));
    }
  }
}
