package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A precision in place of an order, as a user meets it. */
class PrecisionIT {
  @TempDir Path folder;

  @Test
  void everyNumberNamesItsMethodAndTheResultRepeatsItsJob() throws IOException {
    Run first = Run.of("spectrum --x 0.1,0.25 --precision 1% --format json").done();
    assertThat(first.json().findValuesAsText("method"))
        .hasSizeGreaterThan(4)
        .containsOnly("coupled-cluster");
    Path result = Files.writeString(folder.resolve("result.json"), first.out());
    assertThat(Run.of("run --format json", result).done().out()).isEqualTo(first.out());
  }

  @Test
  void thePotentialMeetsItTooAndHasItsForce() {
    Run run = Run.of("potential --x 0.25 --distance 1,2 --precision 0.001 --format json").done();
    JsonNode rows = run.json().at("/points/0/potential");
    assertThat(rows)
        .hasSize(2)
        .allSatisfy(
            one ->
                assertThat(one.path("energyUncertainty").asDouble() / one.path("energy").asDouble())
                    .isBetween(1e-12, 0.001));
    assertThat(rows.at("/0/force").asDouble())
        .isCloseTo(
            rows.at("/1/energy").asDouble() - rows.at("/0/energy").asDouble(), within(1e-12));
    assertThat(run.err()).contains("starting at");
    assertThat(run.json().path("warnings")).isEmpty();
  }

  @Test
  void anOrderBesideItIsRefused() {
    assertThat(Run.of("spectrum --order 5 --precision 0.01").err())
        .contains("--precision chooses its own");
  }

  @ParameterizedTest
  @CsvSource({"spectrum, Levels", "potential --distance 1:2, V(R+1)-V(R)"})
  void aScanHasARowForEachCouplingUnlessDetailIsAskedFor(String command, String detail) {
    String scan = command + " --order 4 --x 0.25,0.5,0.75";
    assertThat(Run.of(scan).done().out().lines().filter(line -> line.matches(" *0\\.\\d+ .*")))
        .hasSize(3);
    assertThat(Run.of(scan + " --detail").done().out()).contains(detail, "glueball simulate");
  }
}
