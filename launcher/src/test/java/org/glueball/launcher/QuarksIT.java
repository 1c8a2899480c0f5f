package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quarks, entanglement, temperature and qubits as a user meets them. */
class QuarksIT {
  private static final String CHAIN = " --group u1 --lattice chain --size 5 --boundary open --g2 1";

  @TempDir Path folder;

  @Test
  void aScanOverTheMassAndThetaIsInEveryFormatAndRepeatsFromItsResult() throws IOException {
    String job =
        "diagonalise" + CHAIN + " --mass 0,0.5 --theta 0:pi:pi/2 --region 2 --temperature 1,2";
    Path result = folder.resolve("result.json");
    Path report = folder.resolve("report.html");
    Run.of(job + " --output", result, "--report", report).done();
    JsonNode document = new ObjectMapper().readTree(result.toFile());
    JsonNode last = document.at("/points/5");

    assertThat(document.path("sites").asInt()).isEqualTo(6);
    assertThat(document.path("points")).hasSize(6);
    assertThat(last.path("theta").asDouble()).isCloseTo(Math.PI, within(1e-12));
    assertThat(last.path("siteCharges")).hasSize(6);
    assertThat(last.at("/levels/0/electricEnergies")).hasSize(5);
    assertThat(last.at("/thermal/1/entropy").asDouble())
        .isGreaterThan(last.at("/thermal/0/entropy").asDouble());
    assertThat(report)
        .content()
        .contains(
            "The gaps over the theta",
            "The entanglement spectrum",
            "The specific heat over the temperature");
    assertThat(Run.of("run --format json", result).done().json().path("points"))
        .isEqualTo(document.path("points"));
    assertThat(Run.of(job + " --format csv").done().out())
        .contains(
            "quarkMass",
            "levelParticles",
            last.path("entanglementEntropy").asText(),
            last.at("/thermal/1/specificHeat").asText());
  }

  @Test
  void aStringBreaksInTheReport() {
    Path report = folder.resolve("report.html");
    JsonNode point =
        Run.of(
                "evolve"
                    + CHAIN
                    + " --mass 0.1 --distance 5 --t 0:3:1 --thermal --format json --report",
                report)
            .done()
            .json()
            .at("/points/0");

    assertThat(point.at("/evolution/0/electricEnergies/1").asDouble()).isCloseTo(1, within(1e-12));
    assertThat(point.at("/evolution/1/electricEnergies/1").asDouble()).isLessThan(0.7);
    assertThat(point.at("/thermal/totalEnergy").asDouble()).isCloseTo(5, within(1e-7));
    assertThat(report)
        .content()
        .contains(
            "The charge of each site",
            "The electric energy of each link",
            "thermal, at the same energy");
  }

  @Test
  void aQuenchStartsInTheVacuumOfAnotherMass() {
    double particles =
        Run.of("diagonalise" + CHAIN + " --mass 0.4 --format json")
            .done()
            .json()
            .at("/points/0/particles")
            .asDouble();
    JsonNode times =
        Run.of("evolve" + CHAIN + " --mass -0.2 --from-mass 0.4 --t 0,1 --format json")
            .done()
            .json()
            .at("/points/0/evolution");
    assertThat(times.at("/0/particles").asDouble())
        .isCloseTo(particles, within(1e-9))
        .isLessThan(times.at("/1/particles").asDouble());
  }

  @Test
  void anExportLeavesNoFileOfAnEarlierOne() throws IOException {
    Run small = Run.of("diagonalise" + CHAIN + " --mass 0 --qubits --export", folder).done();
    assertThat(small.out()).contains("Pauli strings, whose largest weight");
    assertThat(new ObjectMapper().readTree(folder.resolve("qubits.json").toFile()).path("states"))
        .hasSize(20);

    Run large =
        Run.of("diagonalise --size 40x1 --boundary periodic,open --qubits --export", folder).done();
    assertThat(large.err()).contains("nothing was solved");
    assertThat(folder.toFile().list()).containsExactly("qubits.json");

    Run.of("diagonalise --size 1x1 --open --cutoff j=1 --export", folder).done();
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("electric.mtx", "magnetic.mtx", "states.tsv", "links.tsv");
  }

  @Tag("slow")
  @Test
  void theSchwingerModelHasItsExactMass() {
    JsonNode limit =
        Run.of("diagonalise --group u1 --lattice chain --continuum --mass 0 --format json")
            .done()
            .json()
            .at("/continuum/0");
    assertThat(limit.path("massOverG").asDouble())
        .isCloseTo(1 / Math.sqrt(Math.PI), within(limit.path("massOverGUncertainty").asDouble()))
        .isCloseTo(1 / Math.sqrt(Math.PI), withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spectrum --mass 1                                       | 2 | has no quarks
          simulate --lattice chain --x 1                          | 2 | no plaquettes
          diagonalise --lattice chain                             | 2 | --mass
          diagonalise --lattice chain --size 5 --mass 1           | 2 | even number of sites
          diagonalise --lattice chain --baryons 9                 | 2 | at most 4 baryons
          diagonalise --x 1 --hopping 1                           | 2 | --electric
          diagonalise --lattice chain --continuum                 | 2 | u1 on the chain
          diagonalise --region 3x1 --cutoff j=1/2                 | 2 | --region
          diagonalise --temperature 1,0                           | 2 | positive
          diagonalise --qubits                                    | 2 | --export
          evolve --from-mass 1                                    | 2 | no quarks
          diagonalise --lattice chain --size 39 --open --mass 1   | 4 | states
          """)
  void badInputIsRefusedWithItsCause(String line, int code, String cause) {
    Run run = Run.of(line);
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }
}
