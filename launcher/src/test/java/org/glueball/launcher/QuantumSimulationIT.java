package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The laws of boundaries, strings, real time and finite groups on small lattices. */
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
  void trottersErrorFallsLikeTheStepSquared() {
    assertThat(trotterError(0.04) / trotterError(0.02)).isCloseTo(4, withinPercentage(1));
  }

  private static double trotterError(double step) {
    JsonNode point = point("evolve --size 2x2 --cutoff j=1/2 --x 1 --t 1 --trotter " + step);
    return point.at("/trotter/0/electricEnergy").asDouble()
        - point.at("/evolution/0/electricEnergy").asDouble();
  }

  /** Zn has 4 sin^2(pi q/n) on a link, where U(1) has q^2. */
  @Test
  void cyclicGroupsTendToU1() {
    double limit =
        point("diagonalise --group u1 --size 1x1 --open --cutoff 36 --x 1")
            .get("energyPerPlaquette")
            .asDouble();
    double[] misses = new double[2];
    for (int k = 0; k < misses.length; k++) {
      int n = 16 << k;
      String units = " --magnetic 1 --electric " + Math.pow(n / (2 * Math.PI), 2);
      misses[k] =
          point("diagonalise --size 1x1 --open --group Z" + n + units).get("totalEnergy").asDouble()
              - limit;
    }
    assertThat(misses[0] / misses[1]).isCloseTo(4, withinPercentage(3));
  }

  /** Around four cells, the string feels the torus only at the fourth order. */
  @Test
  void aWindingStringHasTheTensionOfTheSeries() {
    JsonNode series =
        Run.of("series --tension --order 2 --format json").done().json().get("tension");
    double x = 0.03;
    double perLink =
        point("diagonalise --size 4x2 --cutoff j=1 --sector 0++ --flux 1,0 --x " + x)
                .get("fluxEnergy")
                .asDouble()
            / 4;
    assertThat((perLink - series.get(0).asDouble()) / (x * x))
        .isCloseTo(series.get(2).asDouble(), withinPercentage(1));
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
