package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each release stored opens whole. Its files are never made again. */
class ReleaseIT {
  private static final Path FROZEN = Path.of("src/test/releases");

  /**
   * What names the program or a file, or explains in words, and what only counts a solver's work.
   */
  private static final Set<String> FREE =
      Set.of(
          "program",
          "plugins",
          "warnings",
          "criterion",
          "message",
          "simulate",
          "residual",
          "iterations",
          "seconds");

  /** What the rule for uncertainties decides; a later release may have a sharper one. */
  private static final String BY_THE_RULE = ".*[Uu]ncertaint.*|(un)?settled.*";

  /** What is fitted anew to older chains, and so need only agree within its error. */
  private static final String FITTED =
      ".*(afe17e3|946b309).*simulate.*\\.(gap|mass|torelon|energy|force)"
          + "|.*afe17e3.*simulate.*\\.(energyPerPlaquette|plaquette)";

  /** The errors and details of those fits, and the scale, which those chains gave wrongly. */
  private static final String REPLACED =
      ".*(afe17e3|946b309).*simulate.*\\.((gap|mass|torelon|energy|force)Error|plateauStart"
          + "|gapBySteps|effective\\w+|(speedOfLight|tension|massOverRootTension)(Error)?)"
          + "|.*afe17e3.*simulate.*\\.(plaquetteError|loops|loopErrors)";

  /** Errors that now cover a known bias, and so may only have grown. */
  private static final String WIDENED =
      ".*(simulate.*\\.((gap|mass|speedOfLight|tension|massOverRootTension)Error|gapBySteps\\[\\d]\\.error))";

  /**
   * What was wrong, as CHANGELOG.md says: ratios that took the classical speed of light, the
   * verdict on a small lattice, and limits of large n from orders that nothing confirmed.
   */
  private static final String CORRECTED =
      ".*\\.(rootTensionOverG2|scalarOverRootTension)\\w*|.*compare-methods.*\\.verdict|.*large-n.json\\.largeN";

  @TempDir Path cache;

  @ParameterizedTest
  @CsvSource({
    "22281e5, 133613935f59bb471c1d56bffdee88965ecc9d41921323fc870982ccd7e05c14",
    "afe17e3,  c254996e1120da916e4312e298dae3e68d0c019fb49027a7593a75751b1faf1a",
    "946b309, cdeb5d46ac4d4a20ef04212517aa0b4c19ccb1a093c91d5bdd9ce2661db20c19",
    "4e6aa30, 7fe62e1d312df3fd5f78bd95f4431662b5352359717c41e1e8f224f0c29d41a8"
  })
  void theFixturesAreThoseOfTheRelease(String release, String expected)
      throws IOException, NoSuchAlgorithmException {
    assertThat(digest(FROZEN.resolve(release))).isEqualTo(expected);
  }

  static Stream<Path> results() throws IOException {
    return files(FROZEN).stream()
        .filter(file -> file.getParent().endsWith("results"))
        .map(FROZEN::resolve);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("results")
  void aResultIsRepeatedFromItsCacheAlone(Path result)
      throws IOException, NoSuchAlgorithmException {
    Path stored = copyCache(result.getParent().getParent());
    JsonNode now = Run.of("run --format json", result, "--cache", cache).done().json();

    assertHolds(new ObjectMapper().readTree(result.toFile()), now, result.toString());
    assertThat(digest(cache)).as("nothing was computed again").isEqualTo(digest(stored));
  }

  @ParameterizedTest
  @ValueSource(strings = {"946b309", "4e6aa30"})
  void storedChainsGiveTheSameDataFile(String name, @TempDir Path folder) throws IOException {
    Path release = FROZEN.resolve(name);
    copyCache(release);
    Path data = folder.resolve("bins.npz");
    Run.of("run", release.resolve("results/simulate.json"), "--cache", cache, "--data", data)
        .done();
    assertThat(data).hasSameBinaryContentAs(release.resolve("data/simulate.npz"));
  }

  @ParameterizedTest
  @CsvSource({"diagonalise, whole", "diagonalise-sector, sector"})
  void anExportOfVersionOneHoldsTheSameMatrices(String job, String export, @TempDir Path folder)
      throws IOException {
    Path release = FROZEN.resolve("946b309");
    Run.of("run", release.resolve("results/" + job + ".json"), "--export", folder).done();
    Path stored = release.resolve("exports").resolve(export);
    for (Path file : files(stored)) {
      String written = Files.readString(folder.resolve(file));
      assertSameButForRounding(
          written.replace("export 2", "export 1").replaceAll(" @\\d+", ""),
          Files.readString(stored.resolve(file)));
    }
  }

  @ParameterizedTest
  @CsvSource({"diagonalise, whole", "diagonalise-sector, sector"})
  void anExportOfVersionTwoHasTheSameFiles(String job, String export, @TempDir Path folder)
      throws IOException {
    Path release = FROZEN.resolve("4e6aa30");
    Run.of("run", release.resolve("results/" + job + ".json"), "--export", folder).done();
    Path stored = release.resolve("exports").resolve(export);
    assertThat(files(folder)).isEqualTo(files(stored));
    for (Path file : files(stored)) {
      assertSameButForRounding(
          Files.readString(folder.resolve(file)), Files.readString(stored.resolve(file)));
    }
  }

  /**
   * The last bits of a matrix element depend on the order of its factors, which is no part of the
   * format.
   */
  private static void assertSameButForRounding(String written, String stored) {
    Pattern decimal = Pattern.compile("-?\\d+\\.\\d+(E-?\\d+)?");
    Function<String, double[]> numbers =
        text ->
            decimal
                .matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    assertThat(decimal.matcher(written).replaceAll("#"))
        .isEqualTo(decimal.matcher(stored).replaceAll("#"));
    assertThat(numbers.apply(written)).containsExactly(numbers.apply(stored), within(1e-14));
  }

  private Path copyCache(Path release) throws IOException {
    Path stored = release.resolve("cache");
    for (Path file : files(stored)) {
      Files.createDirectories(cache.resolve(file).getParent());
      Files.copy(stored.resolve(file), cache.resolve(file));
    }
    return stored;
  }

  @Test
  void theFirstChainsAreMigratedWhenTheyAreMet() throws IOException, NoSuchAlgorithmException {
    Path release = FROZEN.resolve("afe17e3");
    Path stored = copyCache(release);
    Path result = release.resolve("results/simulate-steps.json");
    Run run = Run.of("run --format json", result, "--cache", cache).done();

    assertThat(run.err()).contains("the stored chains of release 1.1.0");
    assertHolds(new ObjectMapper().readTree(result.toFile()), run.json(), result.toString());
    assertThat(run.json().at("/points/0/loops/1x1").asDouble())
        .isCloseTo(run.json().at("/points/0/plaquette").asDouble(), within(1e-6));
    assertThat(digest(cache)).as("the stored chains are unchanged").isEqualTo(digest(stored));
  }

  @Test
  void aPluginThatWasBuiltAgainstTheFirstApiLoads() {
    JsonNode series =
        Run.of(
                "series --group u1 --order 2 --exact --format json --plugins",
                FROZEN.resolve("22281e5/plugins"))
            .done()
            .json();
    assertThat(series.at("/energyPerPlaquette/2").asText()).isEqualTo("-1/2");
    assertThat(series.at("/plugins/0/version").asText()).isEqualTo("1.0.0");
  }

  @Test
  void everyDescriptionLoads() {
    assertThat(
            Run.of("plugins --verify --plugins", FROZEN.resolve("afe17e3/descriptions"))
                .done()
                .out())
        .contains("diamond", "g2", "kagome", "ladder", "sheared", "so3", "u1");
  }

  private static void assertHolds(JsonNode then, JsonNode now, String path) {
    if (then.isObject()) {
      for (Map.Entry<String, JsonNode> field : then.properties()) {
        String key = field.getKey();
        String place = path + "." + key;
        if (place.matches(FITTED)) {
          double error = then.path(key.replace("PerPlaquette", "") + "Error").asDouble();
          assertThat(now.path(key).asDouble(Double.NaN))
              .as(place)
              .isCloseTo(field.getValue().asDouble(), within(2 * error));
        } else if (place.matches(WIDENED) && !place.matches(REPLACED)) {
          assertThat(now.path(key).asDouble(Double.NaN))
              .as(place)
              .isGreaterThanOrEqualTo(0.99 * field.getValue().asDouble());
        } else if (!FREE.contains(key)
            && !key.matches(BY_THE_RULE)
            && !place.matches(REPLACED)
            && !place.matches(CORRECTED)) {
          assertHolds(field.getValue(), now.path(key), place);
        }
      }
    } else if (then.isArray()) {
      assertThat(now.size()).as(path).isEqualTo(then.size());
      IntStream.range(0, then.size())
          .forEach(k -> assertHolds(then.get(k), now.get(k), path + "[" + k + "]"));
    } else if (then.isNumber()) {
      assertThat(now.asDouble(Double.NaN)).as(path).isCloseTo(then.asDouble(), within(1e-9));
    } else {
      assertThat(now).as(path).isEqualTo(then);
    }
  }

  private static String digest(Path folder) throws IOException, NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    for (Path file : files(folder)) {
      digest.update(Files.readAllBytes(folder.resolve(file)));
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).map(folder::relativize).sorted().toList();
    }
  }
}
