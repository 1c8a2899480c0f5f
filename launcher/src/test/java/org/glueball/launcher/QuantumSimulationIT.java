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

/** Real time and finite groups as a user meets them. */
class QuantumSimulationIT {
  @TempDir Path folder;

  private static JsonNode point(String line, Object... more) {
    return Run.of(line.replaceFirst(" ", " --format json "), more).done().json().at("/points/0");
  }

  @Test
  void aQuenchKeepsItsEnergy() {
    JsonNode times = point("evolve --size 2x2 --cutoff j=1 --x 0.7 --t 0:3:1").get("evolution");
    assertThat(times).hasSize(4);
    for (JsonNode time : times) {
      // The empty lattice has no energy, and V is 2 n times the sum of four plaquettes.
      assertThat(time.get("electricEnergy").asDouble())
          .isCloseTo(0.7 * 16 * time.get("plaquette").asDouble(), within(1e-9));
    }
    assertThat(times.at("/1/returnProbability").asDouble()).isBetween(0.0, 0.9);
  }

  @Test
  void aFiniteGroupFromMatricesIsTheOneOfItsName() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("quaternions.yaml"),
            "generators: [[[i, 0], [0, -i]], [[0, 1], [-1, 0]]]\n");
    String job = "diagonalise --size 2x1 --open --x 0.8 --sector 0++ --group";
    assertThat(point(job, file).get("energyPerPlaquette").asDouble())
        .isNegative()
        .isCloseTo(point(job, "Q8").get("energyPerPlaquette").asDouble(), within(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "generators: [[[2, 0], [0, 1]]] | unitary",
        "generators: [[[0.6, 0.8], [-0.8, 0.6]]] | do not close"
      })
  void badGeneratorsAreNamed(String text, String message) throws IOException {
    Run run =
        Run.of(
            "diagonalise --size 1x1 --open --group",
            Files.writeString(folder.resolve("bad.yaml"), text));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "diagonalise --size 2x2 --boundary periodic,open --flux 0,1 | which is open",
        "spectrum --group 2T | diagonalise",
        "simulate --group Z2 --x 1 | evolve"
      })
  void whatCannotBeDoneIsSaid(String line, String message) {
    Run run = Run.of(line);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
