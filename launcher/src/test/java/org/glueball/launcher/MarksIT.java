package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A number that is not what it seems to be carries a mark, or an error that holds. */
class MarksIT {
  private static final String SO3 = "../examples/plugins/descriptions/so3.yaml";

  private static JsonNode point(String line, Object... more) {
    return Run.of(line + " --format json", more).done().json().at("/points/0");
  }

  /** The path integral on 16 cells gives V(8) = 4.54(3) and a force of 0.550(4). */
  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void aStringBeyondTheReachOfAnOrderHasAnUncertaintyThatHolds(int order) {
    JsonNode potential =
        point("potential --x 0.75 --distance 8,9 --order " + order).at("/potential/0");
    assertThat(potential.get("energy").asDouble())
        .isCloseTo(4.54, within(potential.get("energyUncertainty").asDouble()));
    assertThat(potential.get("force").asDouble())
        .isCloseTo(0.55, within(potential.get("forceUncertainty").asDouble()));
    assertThat(potential.get("settled").asBoolean()).isFalse();
  }

  @Tag("slow")
  @Test
  void aPrecisionAtLongDistancesIsNotClaimedFromOrdersThatAgree() {
    JsonNode force =
        Run.of("potential --x 0.75 --distance 2,3,15,16 --precision 0.03 --time 60s --format json")
            .json()
            .at("/points/0/potential/2");
    assertThat(force.get("distance").asInt()).isEqualTo(15);
    assertThat(force.get("force").asDouble())
        .isCloseTo(0.55, within(3 * force.get("forceUncertainty").asDouble() + 0.004));
  }

  /** Two plaquettes cost 4, and a link of the string 1/2. */
  @Test
  void aScreenedChargeHasNoPotentialBesideItsUnbrokenString() {
    Run run =
        Run.of("potential --x 0.01 --distance 2,10 --order 2 --format json --group", SO3).done();
    assertThat(run.err()).contains("unbroken string", "R = 8");
    assertThat(run.json().at("/charges/screening/distance").asDouble()).isEqualTo(8);
    assertThat(run.json().at("/points/0/potential").findValuesAsText("screeningWins"))
        .containsExactly("false", "true");
    JsonNode screened = run.json().at("/points/0/potential/1");
    assertThat(screened.has("energy")).isFalse();
    assertThat(screened.get("unbrokenEnergy").asDouble()).isCloseTo(5, within(0.01));
    assertThat(Run.of("potential --x 0.01 --distance 10 --order 2").done().err())
        .doesNotContain("unbroken");
  }

  /**
   * At x = 0.2 the cloud around a charge has lost a tenth of its energy, and the string far less.
   */
  @Test
  void aStringBreaksSoonerThanAtInfiniteCoupling() {
    JsonNode potential =
        point("potential --group so3 --x 0.2 --distance 2,8 --order 3").get("potential");
    assertThat(potential.findValuesAsText("screeningWins")).containsExactly("false", "true");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "spectrum --order 5",
        "spectrum --precision 0.03",
        "diagonalise --size 4 --cutoff least"
      })
  void aLevelAboveTwoScalarsIsMarkedThoughTheScalarWasNotAskedFor(String command) {
    JsonNode levels = point(command + " --x 0.1 --sector A2+,B1+").get("levels");
    for (JsonNode level : levels) {
      assertThat(level.get("aboveThreshold").asBoolean())
          .isEqualTo(level.get("gap").asDouble() > 6.01);
    }
    assertThat(levels.findValuesAsText("aboveThreshold"))
        .containsExactlyInAnyOrder("true", "false");
  }

  @Test
  void thePathIntegralMarksItToo() {
    Run run = Run.of("simulate --x 0.1 --size 4 --step 0.05 --sector A2+ --precision 0.2").done();
    assertThat(run.out()).contains("above threshold");
  }

  @Test
  void anExactZeroHasNoSign() {
    assertThat(Run.of("spectrum --x 0 --sector 0++ --precision 0.01").done().out())
        .contains("3.00000000(0)")
        .doesNotContain("(-");
  }

  @Test
  void anEmptySectorIsNamed() {
    Run run = Run.of("diagonalise --size 1x1 --open --sector 0++,2++ --format json").done();
    assertThat(run.err()).contains("no state: B1+");
    assertThat(run.json().get("warnings").toString()).contains("no state: B1+");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "diagonalise --cutoff least --size 3x2",
        "diagonalise --cutoff least --size 3x2 --momentum 1/3,0",
        "spectrum --order 3"
      })
  void theVectorsOfAScanKeepTheirPhase(String command) {
    JsonNode points =
        Run.of(command + " --x 0.5:1:0.1 --vectors --format json").done().json().get("points");
    for (int k = 1; k < points.size(); k++) {
      JsonNode before = points.get(k - 1).at("/levels/0/vector");
      JsonNode after = points.get(k).at("/levels/0/vector");
      assertThat(overlap(before, after))
          .isGreaterThan(0.9 * Math.sqrt(overlap(before, before) * overlap(after, after)));
    }
  }

  /** Sums the products of the numbers that stand at the same place in two trees. */
  private static double overlap(JsonNode one, JsonNode other) {
    double sum = one.asDouble() * other.asDouble();
    for (Map.Entry<String, JsonNode> entry : one.properties()) {
      sum += overlap(entry.getValue(), other.path(entry.getKey()));
    }
    for (int item = 0; one.isArray() && item < one.size(); item++) {
      sum += overlap(one.get(item), other.path(item));
    }
    return sum;
  }

  @Tag("slow")
  @Test
  void aSuggestedCommandRunsWhenPasted() {
    String advice =
        Run.of(
                "spectrum --group so3 --x 3 --order 2 --sector 0++ --weight plaquette=0.5"
                    + " --plugins",
                SO3)
            .out();
    Matcher command = Pattern.compile("glueball (simulate [^#]*?) +#").matcher(advice);
    assertThat(command.find()).as(advice).isTrue();
    assertThat(command.group(1)).contains("--plugins", "plaquette=0.5");
    Run.of(command.group(1) + " --size 3 --step 0.2 --time 1s --dry-run").done();
  }
}
