package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every job ends with a result or a clear refusal. */
class LimitsIT {
  private static final Path DESCRIPTIONS = Path.of("../examples/plugins/descriptions");

  @Test
  void thePlaquetteChainOfSu3HasItsPublishedEnergy() {
    JsonNode result =
        Run.of(
                "diagonalise --group su3 --size 3 --cutoff 4/3 --x 1 --format json --lattice",
                DESCRIPTIONS.resolve("ladder.yaml"))
            .done()
            .json();
    assertThat(result.findValue("states").asInt()).isEqualTo(27);
    assertThat(3 * result.findValue("energyPerPlaquette").asDouble())
        .isCloseTo(-1.13781144, within(1e-8));
  }

  static Stream<Arguments> theories() {
    List<Arguments> theories = new ArrayList<>();
    for (String group : List.of("su2", "su3", "u1", "su4", "so3", "so5", "sp4", "g2")) {
      for (String lattice :
          List.of("square", "cubic", "honeycomb", "kagome", "diamond", "ladder")) {
        theories.add(Arguments.of(group, lattice));
      }
    }
    return theories.stream();
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("theories")
  void everyCommandAnswersOrRefusesOnEveryShippedTheory(String group, String lattice) {
    List<String> commands =
        List.of(
            "spectrum --order 2 --x 0.2",
            "series --order 2",
            "potential --order 2 --x 0.2 --distance 1",
            "simulate --x 0.2 --size 3 --step 0.2 --time 0.3s",
            "diagonalise --size 1 --open --cutoff least --x 0.2",
            "diagonalise --size 2 --x 0.2 --dry-run",
            "evolve --size 1 --open --cutoff least --x 0.2 --t 0,1",
            "basis --order 1",
            "dmap --order 1",
            "compare --order 2 --x 0.2");
    for (String command : commands) {
      Run run =
          Run.of(
              command + " --group " + group + " --lattice " + lattice,
              "--plugins",
              DESCRIPTIONS,
              "--plugins",
              Run.HOME.resolve("examples/plugins"));
      assertThat(run.err())
          .as(command)
          .doesNotContain("Exception", "internal error", "\tat ", "unknown");
      assertThat(run.code() == 0 ? run.out() : run.err()).as(command).isNotBlank();
    }
  }

  /** The limit is the test's: without the deadline these runs take many minutes. */
  @Tag("slow")
  @Timeout(60)
  @ParameterizedTest
  @ValueSource(strings = {"--size 6 --step 0.05", "--size 24 --step 0.01", "--seed 1"})
  void theTimeHoldsInAPilotInThermalisationAndInALongCycle(String options) {
    assertThat(
            Run.of(
                    "simulate --x 3 --time 5s " + options + " --group",
                    DESCRIPTIONS.resolve("g2.yaml"))
                .err())
        .containsAnyOf("time ran out", "the time is too short");
  }

  @Tag("slow")
  @Test
  void couplingLargeIrrepsIsForecastAndAHopelessLatticeRefused() {
    assertThat(
            Run.of("diagonalise --group su3 --size 1x1 --open --cutoff 60 --dry-run").done().out())
        .contains("coupling the irreps");
    Run hopeless = Run.of("diagonalise --group su3 --lattice cubic --size 3x3x3 --cutoff 20");
    assertThat(hopeless.code()).isNotZero();
    assertThat(hopeless.err()).contains("Nothing fits");
  }

  @Tag("slow")
  @Timeout(120)
  @Test
  void aProcessorWithoutFusedMultiplyAddSamplesTheSameTheory()
      throws IOException, InterruptedException {
    ProcessBuilder script =
        Run.script(
            Run.HOME,
            "simulate --x 2 --size 12 --step 0.05 --precision 0.1 --sector 0++ --no-cache --format"
                + " json");
    script.environment().put("GLUEBALL_OPTS", "-XX:-UseFMA");
    assertThat(Run.of(script.start()).done().json().at("/points/0/plaquette").asDouble())
        .isCloseTo(0.63762, within(0.001));
  }

  @Test
  void theRowsOfASectorsExportHaveUniqueNamesAndUnitColumnsInTheFullBasis(@TempDir Path folder)
      throws IOException {
    Run.of("diagonalise --cutoff least --size 3x2 --momentum 1/3,0 --sector A'+ --export", folder)
        .done();
    List<String> names =
        Files.readAllLines(folder.resolve("states.tsv")).stream()
            .skip(1)
            .map(line -> line.substring(line.lastIndexOf('\t')))
            .toList();
    assertThat(names).doesNotHaveDuplicates();
    double[] norms = new double[names.size()];
    List<String> lines = Files.readAllLines(folder.resolve("basis.mtx"));
    for (String line : lines.subList(3, lines.size())) {
      String[] cells = line.split(" ");
      norms[Integer.parseInt(cells[1]) - 1] +=
          Math.pow(Math.hypot(Double.parseDouble(cells[2]), Double.parseDouble(cells[3])), 2);
    }
    assertThat(Arrays.stream(norms))
        .allSatisfy(norm -> assertThat(norm).isCloseTo(1, within(1e-12)));
  }
}
