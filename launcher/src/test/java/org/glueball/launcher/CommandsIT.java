package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.glueball.internal.store.StorageKey;
import org.glueball.launcher.command.Command;
import org.glueball.launcher.option.Usage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsIT {
  @TempDir Path folder;

  @Test
  void theDefaultSpectrumStatesItsConventionAndEverySector() {
    Run run = Run.of("spectrum").done();
    assertThat(run.out())
        .contains(
            "su2 on the square lattice", "H = sum_links E^2 - x", "A1+", "A2+", "B1+", "B2+", "E+");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void theThreeFormsOfACouplingAndAllSpellingsAgree() {
    JsonNode byX =
        Run.of("spectrum --group su3 --lattice cubic --order 3 --x 0.5 --sector A1++ --format json")
            .done()
            .json()
            .path("points");
    assertThat(
            Run.of(
                    "spectrum --group SU(3) --lattice Cubic --order 3 --g2 2 --sector a1++ --format"
                        + " JSON")
                .json()
                .path("points"))
        .isEqualTo(byX);
    assertThat(
            Run.of(
                    "spectrum --group SU3 --lattice cubic --order 3 --beta 6/2 --sector 0++"
                        + " --format json")
                .json()
                .path("points"))
        .isEqualTo(byX);
    assertThat(byX.at("/0/levels/0/mass")).isEqualTo(byX.at("/0/levels/0/gap"));
  }

  @Test
  void aChangeIsTheDifferenceFromTheOrderBefore() {
    JsonNode results =
        Run.of("spectrum --order 4,5 --x 1 --sector B1+ --format json")
            .done()
            .json()
            .path("results");
    assertThat(results.at("/1/points/0/levels/0/gapChange").asDouble())
        .isCloseTo(
            results.at("/1/points/0/levels/0/gap").asDouble()
                - results.at("/0/points/0/levels/0/gap").asDouble(),
            within(1e-9));
  }

  @Test
  void complexAndUnshiftedLevelsAreMarked() {
    assertThat(Run.of("spectrum --order 5 --x 2 --sector B2+,A2+ --levels 2").done().out())
        .containsPattern("B2\\+ +0 .*complex: \\+")
        .containsPattern("B2\\+ +1 .*complex: -")
        .containsPattern("A2\\+ .*still at its x = 0 value");
  }

  @Test
  void pastAFoldThePointSaysWhyAndEarlierOnesArePrinted() {
    Run run =
        Run.of(
            "spectrum --group su3 --lattice cubic --order 4 --x 2.5,1.7 --sector 0++ --format"
                + " json");
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.json().at("/points/1/status").asText()).isEqualTo("ok");
    assertThat(run.json().at("/points/0").fieldNames())
        .toIterable()
        .containsExactly("x", "g2", "beta", "status", "message", "simulate");
    assertThat(run.err()).contains("fold at x = 1.80");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          spectrum --group h7 | --group: unknown group 'h7'; known: su2, su3
          spectrum --solver bisection | known: anderson, dense-newton, levenberg-marquardt, newton
          spectrum --sector T1+- | known: A1+, A2+, B1+, B2+, E+
          spectrum --sector A1- | has no sector 'A1-'
          spectrum --sector T1+ --momentum 0.2,0 | at the momenta asked for; known: A'+, A''+
          spectrum --momentum pi,0.5 | could be radians or a fraction
          spectrum --group z2 | diagonalise and evolve can
          spectrum --weight links.q=2 | --weight: unknown weight 'links.q'; known
          spectrum --weight links.y=0 | --weight: the weight of links.y must be at least
          spectrum --order 2 --weight rectangle=1 | it needs order 3
          spectrum --order 4 --loop 2x2 | --loop: the 2x2 loop is outside the basis of additive order 4; it needs order 5
          simulate --x 2 --precision 1e-6 | would take over a century
          simulate --precision 2 | --precision: '2' is no relative error
          simulate --order 5 | unknown option '--order'
          simulate --time 10 | --time: '10' is no time limit
          simulate --slices 33 | --slices: the slices are an even number
          simulate --data same --output same | name the same file
          spectrum --momentum 0,0,0 | --momentum: a momentum on the square lattice has 2
          spectrum --path G-R | --path: unknown point 'R'; known: G, M, X
          spectrum --path G-X --momentum 0,0 | exclude each other
          spectrum --x 1 --beta 2 | --x and --beta exclude each other
          spectrum --x NaN | --x: 'NaN' is not a number
          spectrum --x 0:1:0 | --x: the step
          spectrum --x 0:1:1e-9 | --x: more than 10000
          spectrum --x -1 | --x: must be zero or positive
          spectrum --g2 0 | --g2: must be positive
          spectrum --g2 1e-9 | --g2: x =
          spectrum --order 1 | --order: '1' is not a whole number from 2
          spectrum --levels 1000 | --levels:
          spectrum --oder 5 | the nearest is --order
          spectrum --set depth=3 | --set: unknown setting 'depth'; known: newton.forcing
          spectrum --set forcing=7 | --set: forcing must be a number from
          spectrum --format xml | --format: unknown format
          spectrum --output no/such/folder/out.txt | --output: cannot write
          spectrum --plugins no-such-folder | --plugins:
          spectrum --order 7 --solver dense-newton | --solver: dense-newton accepts at most 2000 unknowns
          spectrum --spark local[2] | --spark: this installation has no Spark
          series --exact --elements sites | --elements: exact series
          dmap --order 3 --product 5 | --product: order 3 has the generic products 1 to 4
          run nothing.yaml | there is no such file
          spectra | unknown command 'spectra'; known: spectrum
          """)
  void badInputGetsOneLineAndExitCode2(String line, String message) {
    Run run = Run.of(line);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aJobThatCannotFitIsRefusedAndKeepsTheOldOutput() throws IOException {
    Path output = Files.writeString(folder.resolve("result.txt"), "earlier work");
    Run run = Run.of("spectrum --order 14 --output", output);
    assertThat(run.code()).isEqualTo(4);
    assertThat(run.err())
        .containsPattern("The highest order that would fit is \\d+")
        .hasLineCount(1);
    assertThat(Run.of("spectrum --order 14 --dry-run --output", output).done().out())
        .containsPattern("(?m)^ +14 .* no$");
    assertThat(output).hasContent("earlier work");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "spectrum --order 4 --beta 2,3 --momentum 1/3,0 --momentum M --levels 2 --solver anderson"
            + " --set depth=4",
        "spectrum --order 3 --x 1 --path G-X-M --path-steps 2",
        "spectrum --group su2,su3 --order 3",
        "series --order 4 --exact --x 1",
        "series --order 4 --tension --x 1",
        "potential --order 4 --x 0.5 --distance 1:2",
        "spectrum --truncation balanced --order 6 --x 1 --loop 1x2 --vectors --weight adjoint=0.1",
        "basis --order 2 --list",
        "dmap --order 2 --product 2 --times 1,1"
      })
  void aResultRepeatsItsOwnCalculation(String line) throws IOException {
    Path result = folder.resolve("result.json");
    assertThat(Run.of(line + " --output", result).done().out()).isEmpty();
    assertThat(Run.of("run --format json", result).done().out())
        .isEqualTo(Files.readString(result));
    assertThat(Run.of("run", result, "--output", result).err())
        .contains("would overwrite the job file");
  }

  @Test
  void aResultOfFormat1StillRepeats() throws IOException {
    Path stored = Path.of("src/test/resources/result-format-1.json");
    JsonNode then = new ObjectMapper().readTree(stored.toFile());
    JsonNode now = Run.of("run --format json", stored).done().json();
    assertThat(StorageKey.digest(Files.readString(stored)))
        .as("the fixture is frozen")
        .isEqualTo("f8300347825efec4967554375dfe26c2");
    assertThat(now.path("job")).isEqualTo(then.path("job"));
    ((ObjectNode) then).remove(List.of("program", "plugins", "scaling"));
    assertHolds(now, then, "");
  }

  /** Every field is still there with its value. */
  private static void assertHolds(JsonNode now, JsonNode then, String path) {
    if (then.isArray()) {
      assertThat(now).as(path).hasSameSizeAs(then);
      IntStream.range(0, then.size())
          .forEach(k -> assertHolds(now.path(k), then.path(k), path + "/" + k));
    } else if (then.isObject()) {
      then.properties()
          .forEach(
              field ->
                  assertHolds(
                      now.path(field.getKey()), field.getValue(), path + "/" + field.getKey()));
    } else if (then.isDouble()) {
      assertThat(now.asDouble(Double.NaN)).as(path).isCloseTo(then.asDouble(), within(1e-8));
    } else {
      assertThat(now).as(path).isEqualTo(then);
    }
  }

  @Test
  void theLocaleChangesNothing() {
    String line = "spectrum --order 4 --x 0.5,1,1.5 --group SU2 --truncation ADDITIVE";
    String neutral = Run.of(line).done().out();
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(Run.of(line).out()).isEqualTo(neutral);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void csvHasOneRowPerLevelWithFullDoubles() {
    String line = "spectrum --order 4 --x 0.5,1 --sector A1+,B1+ --format ";
    assertThat(Run.of(line + "csv").done().out())
        .hasLineCount(5)
        .startsWith("x,g2,beta,status,")
        .contains(Run.of(line + "json").json().at("/points/1/levels/1/gap").asText());
  }

  @Test
  void seriesAreExactOnRequestAndMarkAPole() {
    JsonNode series = Run.of("series --order 5 --exact --x 1 --format json").done().json();
    assertThat(series.path("energyPerPlaquette"))
        .extracting(JsonNode::asText)
        .containsExactly("0", "0", "-4/3", "0", "326/1053", "0");
    assertThat(series.path("pade"))
        .filteredOn(pade -> pade.path("poleInRange").asBoolean())
        .isNotEmpty()
        .allMatch(pade -> pade.path("pole").asDouble() <= 1);
  }

  @Test
  void compareGoesOnWhenAStrategyRefusesOrFails() {
    JsonNode strategies =
        Run.of(
                "compare --order 5 --x 0.5,1 --set"
                    + " dense-newton.max-unknowns=10,anderson.iterations=1 --format json")
            .done()
            .json()
            .path("strategies");
    assertThat(strategies)
        .extracting(strategy -> strategy.path("status").asText())
        .containsExactly("not-converged", "refused", "ok", "ok");
    assertThat(strategies.at("/0/largestX").asDouble()).isLessThan(0.5);
    assertThat(strategies.at("/3/deviation").doubleValue()).isPositive().isLessThan(1e-9);
    assertThat(strategies.at("/3/applications").asLong())
        .isPositive()
        .isLessThan(strategies.at("/2/applications").asLong());
  }

  @Test
  void theDMappingReadsLikeThePaper() {
    assertThat(Run.of("dmap --order 3 --product 1").done().out())
        .contains(
            "E2(1) L2 = L1 + 3/4 L2 + 2 L3",
            "phi3 = L1 - 3 L2 + 2 L3 = 0",
            "L1 = 1/6 chi[3.1.1] + 2 chi[1.1.1]");
    assertThat(Run.of("dmap --order 3 --product 1 --format latex").done().out())
        .contains("\\Lambda^{2} = \\tfrac{1}{6} \\chi^{3.1.1}");
  }

  @Test
  void theCacheListsAndClears() {
    Run.of("series --order 4 --cache", folder).done();
    assertThat(Run.of("cache --cache", folder).done().out())
        .contains("su2 square, balanced order 5, by sites", "1 table");
    assertThat(Run.of("cache clear --cache", folder).done().out()).contains("removed");
    assertThat(folder).isEmptyDirectory();
  }

  @Tag("slow")
  @Test
  void everyCommandHasHelpWithAnExampleThatIsAccepted() {
    for (Command command : Commands.OTHERS) {
      assertThat(Run.of(command.usage() + " --help").done().out())
          .contains("Example: glueball " + command.usage());
    }
    for (Usage command : Commands.OF_JOB_FILES) {
      assertThat(Run.of(command + " --help").done().out()).contains("Example: glueball " + command);
      Run.of(command.example() + " --dry-run").done();
    }
    assertThat(Run.of("--version").done().out()).containsPattern("Glueball \\d");
    assertThat(Run.of("completion").done().out()).contains("--truncation", "complete -F");
  }

  @Test
  void thePublishedSchemaIsCurrent() throws IOException {
    assertThat(Run.of("schema").done().json())
        .isEqualTo(new ObjectMapper().readTree(Path.of("../docs/job.schema.json").toFile()));
  }
}
