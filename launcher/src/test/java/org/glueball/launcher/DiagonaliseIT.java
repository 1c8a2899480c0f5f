package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exact diagonalisation as a user meets it, and as the judge of the path integral. */
class DiagonaliseIT {

  @Test
  void listsOfSizesAndCutoffsAreASweepWhoseEnergyFallsWithTheCutoff() {
    JsonNode results =
        Run.of("diagonalise --size 2x2,3x2 --cutoff j=1/2,2 --x 1 --sector 0++ --format json")
            .done()
            .json()
            .path("results");
    assertThat(results.findValuesAsText("cutoff")).contains("0.75", "2.0");
    List<Double> energies =
        IntStream.range(0, results.size())
            .mapToObj(k -> results.at("/" + k + "/points/0/energyPerPlaquette").asDouble())
            .toList();
    assertThat(energies).hasSize(4);
    assertThat(energies.get(1)).isLessThan(energies.get(0));
    assertThat(energies.get(3)).isLessThan(energies.get(2));
  }

  /** The cutoffs are so high that their effect is far below one error. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"su2, 0.5, j=2", "su3, 0.5, 10/3"})
  void aboutTwoThirdsOfSimulationsOfATorusLieWithinOneErrorOfTheExactValues(
      String group, double x, String cutoff) {
    String theory = " --group " + group + " --x " + x + " --sector 0++ --format json";
    JsonNode exact =
        Run.of("diagonalise --size 2x2 --cutoff " + cutoff + theory).done().json().at("/points/0");
    List<JsonNode> points =
        IntStream.rangeClosed(1, 60)
            .mapToObj(seed -> Run.of("simulate --size 2 --precision 0.2 --seed " + seed + theory))
            .map(run -> run.done().json().at("/points/0"))
            .toList();
    for (String quantity : List.of("energyPerPlaquette", "plaquette")) {
      long within =
          points.stream()
              .filter(
                  point ->
                      Math.abs(point.path(quantity).asDouble() - exact.path(quantity).asDouble())
                          < point.path(quantity.replace("PerPlaquette", "") + "Error").asDouble())
              .count();
      assertThat(within).as(quantity).isBetween(31L, 50L);
    }
  }
}
