package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glueball.engine.Theory;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.theory.Convention;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A limit, a tension or a verdict is given only where the numbers support it. */
class SupportIT {
  @TempDir Path folder;

  @Test
  void aCellThatIsNotPrimitiveIsNamedAndItsLengthsAreInLinks() throws IOException {
    Path doubled =
        Files.writeString(
            folder.resolve("doubled.yaml"),
            "basis: [[2, 0], [0, 1]]\n"
                + "sites: {a: [0, 0], b: [1/2, 0]}\n"
                + "plaquettes: [a b b+y a+y, b a+x a+x+y b+y]\n"
                + "couplingRelation: 2");
    Run run =
        Run.of(
                "potential --order 4 --x 0.3 --distance 1,2 --charges b --format json --lattice",
                doubled)
            .done();
    assertThat(run.err()).contains("not primitive");
    assertThat(run.json().at("/charges/site").asText()).isEqualTo("b");
    assertThat(run.json().at("/points/0/potential/1/separation").asDouble()).isEqualTo(4);
    JsonNode primitive = Run.of("potential --order 4 --x 0.3 --distance 1,2 --format json").json();
    assertThat(run.json().at("/points/0/rootTensionOverG2").asDouble())
        .isCloseTo(primitive.at("/points/0/rootTensionOverG2").asDouble(), within(0.001));
    assertThat(Run.of("potential --charges c --lattice", doubled).err())
        .contains("unknown site 'c'; known: a, b");
  }

  @Test
  void aCoulombForceIsNoTension() {
    Run run = Run.of("potential --order 5 --x 2 --distance 1,2 --format json").done();
    assertThat(run.json().at("/points/0").has("rootTensionOverG2")).isFalse();
    assertThat(run.err()).contains("is no tension", "distances of about");
  }

  @Test
  void anUncertainOrderDoesNotDisagree() throws IOException {
    String simulated =
        """
        {"formatVersion": 1, "job": {"command": "simulate", "group": "su2", "lattice": "square"}, "convention": "%s",
         "points": [{"x": 2, "energyPerPlaquette": -9, "energyError": 0.01, "plaquette": 0.6356, "plaquetteError": 0.0005},
          {"x": 0.3, "energyError": 1, "potential": [{"distance": 1, "energy": 0.72, "energyError": 0.002}]}]}
        """
            .formatted(Convention.of(new Theory(new Su2(), new SquareLattice())));
    Path file = Files.writeString(folder.resolve("simulated.json"), simulated);
    assertThat(
            Run.of("spectrum --order 6 --sector 0++ --format json --against", file)
                .done()
                .json()
                .findValuesAsText("verdict"))
        .containsExactly("disagree", "uncertain");
    assertThat(
            Run.of("potential --order 5 --distance 1 --format json --against", file)
                .done()
                .json()
                .findValuesAsText("verdict"))
        .containsExactly("agree");
  }

  @Test
  void theAdviceNamesWhatIsNotSettled() {
    assertThat(Run.of("spectrum --order 6 --x 0.75 --sector 0++").done().out())
        .contains("# not settled: ")
        .doesNotContain("gap A1+");
  }

  @Test
  void aLargeGroupIsForecastWithoutCouplingItsIrreps() throws IOException {
    Path e6 =
        Files.writeString(
            folder.resolve("e6.yaml"), "algebra: E6\nhighestWeight: [1, 0, 0, 0, 0, 0]");
    assertThat(Run.of("series --order 4 --dry-run --group", e6).done().out())
        .contains("dimension 27, Casimir E^2 = 13/9", "counted");
    assertThat(Run.of("spectrum --order 5 --group", e6).err()).contains("couples irreps of");
  }
}
