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
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What release afe17e3 stored opens whole. Its files are never made again. */
class ReleaseIT {
  private static final Path FROZEN = Path.of("../compatibility/afe17e3");

  /**
   * What names the program or a file, or explains in words, and what only counts a solver's work.
   */
  private static final Set<String> FREE =
      Set.of("program", "plugins", "warnings", "criterion", "simulate", "residual", "iterations");

  /** What the rule for uncertainties decides; a later release may have a sharper one. */
  private static final String BY_THE_RULE = ".*[Uu]ncertaint.*|(un)?settled.*";

  @TempDir Path cache;

  @Test
  void theFixturesAreThoseOfTheRelease() throws IOException, NoSuchAlgorithmException {
    assertThat(digest(FROZEN))
        .isEqualTo("c254996e1120da916e4312e298dae3e68d0c019fb49027a7593a75751b1faf1a");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "balanced",
        "weights",
        "kagome",
        "diamond",
        "ladder",
        "sheared",
        "potential",
        "series",
        "simulate-steps",
        "simulate-u1"
      })
  void aResultIsRepeatedFromItsCacheAlone(String name)
      throws IOException, NoSuchAlgorithmException {
    Path stored = FROZEN.resolve("cache");
    for (Path file : files(stored)) {
      Files.createDirectories(cache.resolve(file).getParent());
      Files.copy(stored.resolve(file), cache.resolve(file));
    }
    Path result = FROZEN.resolve("results/" + name + ".json");
    JsonNode now = Run.of("run --format json", result, "--cache", cache).done().json();

    assertHolds(new ObjectMapper().readTree(result.toFile()), now, name);
    assertThat(digest(cache)).as("nothing was computed again").isEqualTo(digest(stored));
  }

  @Test
  void everyDescriptionLoads() {
    assertThat(Run.of("plugins --verify --plugins", FROZEN.resolve("descriptions")).done().out())
        .contains("diamond", "g2", "kagome", "ladder", "sheared", "so3", "u1");
  }

  private static void assertHolds(JsonNode then, JsonNode now, String path) {
    if (then.isObject()) {
      then.properties().stream()
          .filter(field -> !FREE.contains(field.getKey()))
          .filter(field -> !field.getKey().matches(BY_THE_RULE))
          .forEach(
              field ->
                  assertHolds(
                      field.getValue(), now.path(field.getKey()), path + "." + field.getKey()));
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
