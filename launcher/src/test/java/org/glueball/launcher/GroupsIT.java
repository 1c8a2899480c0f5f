package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gauge groups by name. */
class GroupsIT {
  private static JsonNode json(String line) {
    return Run.of(line + " --format json").done().json();
  }

  /**
   * The energy starts with -2 x^2/(4 C), and twice that where the plaquette is its own conjugate.
   */
  @ParameterizedTest
  @CsvSource({"SU(5), -5/24", "u2, -1/2", "Sp(4), -4/5", "U(1), -1/2"})
  void aNameNeedsNoFile(String group, String second) {
    String[] parts = second.split("/");
    assertThat(json("series --order 2 --group " + group).at("/energyPerPlaquette/2").asDouble())
        .isCloseTo(Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]), within(1e-12));
  }

  @Test
  void aNamedUnitaryGroupHasExactSeries() {
    assertThat(Run.of("series --group su5 --order 2 --exact").done().out()).contains("-5/24");
  }

  @ParameterizedTest
  @CsvSource({"sp4, spin5", "su4, spin6"})
  void isomorphicGroupsHaveOneSpectrum(String one, String other) {
    JsonNode results =
        json("spectrum --order 3 --x 0.5 --sector 0++,2++ --group " + one + "," + other)
            .get("results");
    for (String field : List.of("energyPerPlaquette", "levels/0/gap", "levels/1/gap")) {
      assertThat(results.at("/1/points/0/" + field).asDouble())
          .isNotZero()
          .isCloseTo(results.at("/0/points/0/" + field).asDouble(), within(1e-9));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "su4, 1",
    "su6, 2",
    "su8, 3",
    "sp4, 0.5",
    "so3, 0.1",
    "so5, 0.3",
    "g2, 0.5",
    "u1, 0.3"
  })
  void thePathIntegralAgreesWithTheCoupledClusterMethodAtStrongCoupling(String group, double x) {
    String theory = " --sector 0++ --group " + group + " --x " + x;
    JsonNode solved = json("spectrum --order 5" + theory).at("/points/0");
    JsonNode sampled = json("simulate --size 3 --precision 0.07" + theory).at("/points/0");
    for (String field : List.of("/plaquette", "/levels/0/gap")) {
      double error =
          Math.hypot(
              sampled.at(field + "Error").asDouble(), solved.at(field + "Uncertainty").asDouble());
      assertThat(error).isLessThan(0.1 * solved.at(field).asDouble());
      assertThat(sampled.at(field).asDouble())
          .as(field)
          .isCloseTo(solved.at(field).asDouble(), within(3.5 * error));
    }
  }

  @Test
  void oneTHooftCouplingSweepsGroupsAndGivesTheirLimit() {
    JsonNode sweep = json("spectrum --group su3,su4,su5 --lambda 12 --order 4 --sector 0++");
    assertThat(sweep.findValues("g2")).extracting(JsonNode::asDouble).contains(4.0, 3.0);
    assertThat(sweep.get("largeN")).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({"su1000, su32", "spin40, spin16"})
  void aGroupThatIsTooLargeIsRefusedWithTheLargest(String group, String largest) {
    Run run = Run.of("series --group " + group);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("too large", largest);
  }
}
