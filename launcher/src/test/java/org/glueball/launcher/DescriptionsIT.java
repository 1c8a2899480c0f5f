package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Groups and lattices from text files. */
class DescriptionsIT {
  private static final Path EXAMPLES = Path.of("../examples/plugins/descriptions");

  @TempDir Path folder;

  private static Map<String, Double> gaps(Run run) {
    Map<String, Double> gaps = new TreeMap<>();
    run.done()
        .json()
        .at("/points/0/levels")
        .forEach(level -> gaps.put(level.path("sector").asText(), level.path("gap").asDouble()));
    return gaps;
  }

  private static void assertSameLevels(Run one, Run other) {
    assertThat(gaps(one)).isNotEmpty().containsOnlyKeys(gaps(other).keySet());
    gaps(one)
        .forEach(
            (sector, gap) ->
                assertThat(gap).as(sector).isCloseTo(gaps(other).get(sector), within(1e-9)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --group su3 --order 5 --lattice | square | basis: [[1, 0], [0, 1]];sites: {a: [0, 0]};plaquettes: [a a+x a+x+y a+y]
          --group su3 --order 4 --lattice | cubic | basis: [[1,0,0], [0,1,0], [0,0,1]];sites: {a: [0.3, 0.1, 0]};plaquettes: [a a+x a+x+y a+y, a a+y a+y+z a+z, a a+z a+x+z a+x]
          --order 5 --group | su2 | algebra: SU(2)
          --order 4 --lattice cubic --group | su3 | cartanMatrix: [[2, -1], [-1, 2]];highestWeight: [1, 0]
          """)
  void aDescriptionEqualsTheBuiltInPlugin(String options, String builtIn, String text)
      throws IOException {
    String line = "spectrum --x 0.5 --format json " + options;
    assertSameLevels(
        Run.of(line, Files.writeString(folder.resolve(builtIn + ".yaml"), text.replace(';', '\n'))),
        Run.of(line, builtIn));
  }

  @Test
  void so5IsSp4WithItsPlaquetteInTheFive() throws IOException {
    String line = "spectrum --order 4 --x 0.5 --format json --group";
    assertSameLevels(
        Run.of(
            line,
            Files.writeString(
                folder.resolve("five.yaml"), "algebra: Sp(4)\nhighestWeight: [0, 1]\n")),
        Run.of(line, "so5", "--plugins", EXAMPLES));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "spectrum --order 3 --x 0.5 --group g2 --lattice diamond",
        "spectrum --order 4 --x 0.5 --lattice ladder --path G-X --sector A1+ --weight"
            + " links.rungs=2",
        "potential --order 3 --x 0.2 --group so3,sp4 --lattice kagome --distance 1:2"
      })
  void aResultHoldsItsDescriptionsAndRepeatsWithoutThem(String line) throws IOException {
    Path result = folder.resolve("result.json");
    Run.of(line + " --plugins", EXAMPLES, "--output", result).done();
    // A suggested command names the plugins as they were given.
    String suggestion = "glueball simulate .*";
    assertThat(Run.of("run --format json", result).done().out().replaceAll(suggestion, ""))
        .isEqualTo(Files.readString(result).replaceAll(suggestion, ""));
  }

  @Test
  void aJobFindsADescriptionBesideItself() throws IOException {
    Files.write(
        folder.resolve("mine.yaml"), "Algebra:\tso(3)\r\n".getBytes(StandardCharsets.UTF_16));
    assertThat(
            Run.of(
                    "run",
                    Files.writeString(
                        folder.resolve("job.yml"), "command: series\norder: 2\ngroup: mine.yaml\n"))
                .done()
                .out())
        .contains("mine on the square lattice");
  }

  @Test
  void theListingDrawsEachCellAndNamesABrokenFile() throws IOException {
    Files.writeString(
        folder.resolve("broken.yaml"),
        "name: broken\nbasis: [[1, 0], [0, 1]]\nsites: {a: [0, 0]}\nplaquettes: [a b]\n");
    Path page = folder.resolve("page.html");
    assertThat(
            Run.of(
                    "plugins --plugins",
                    EXAMPLES.resolve("kagome.yaml"),
                    "--plugins",
                    folder,
                    "--report",
                    page)
                .done()
                .out())
        .contains("plaquettes.triangles", "line 4: 'b' is no site");
    assertThat(Files.readString(page))
        .contains("<h2>kagome</h2>", "Rotations and reflections: 12", "plaquettes of one cell");
  }

  @Test
  void thePublishedSchemaIsCurrent() throws IOException {
    assertThat(Run.of("schema description").done().out())
        .isEqualTo(Files.readString(Path.of("../docs/description.schema.json")));
  }
}
