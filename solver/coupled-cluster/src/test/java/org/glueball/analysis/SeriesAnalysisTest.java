package org.glueball.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.glueball.engine.CoupledCluster;
import org.glueball.engine.Theories;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesAnalysisTest {
  @Test
  void dlogPadeFindsAPowerLawExactly() {
    // The series of (1 - x/2)^(3/4) (1 + x/5).
    double[] root = new double[8];
    Arrays.setAll(root, k -> k == 0 ? 1 : root[k - 1] * (k - 1.75) / (2 * k));
    List<Double> series =
        IntStream.range(0, root.length)
            .mapToObj(k -> root[k] + (k == 0 ? 0 : root[k - 1] / 5))
            .toList();
    assertThat(Singularity.of(series))
        .isNotEmpty()
        .allSatisfy(
            found -> {
              assertThat(found.location().subtract(2).abs()).isLessThan(1e-6);
              assertThat(found.exponent()).isCloseTo(0.75, within(1e-6));
            });
  }

  /** The cubic value is that of Hamer, Samaras and Bursill, hep-lat/0005009, eq. 29. */
  @ParameterizedTest
  @CsvSource({
    "su2 square, -4, 4.064838, 1e-6",
    "su3 square, -6, 10.839568, 3e-6",
    "su3 cubic, -6, 9.004, 5e-4"
  })
  void theNormalModesGiveTheHarmonicLimit(
      String names, double classical, double zeroPoint, double tolerance) {
    HarmonicLimit limit = HarmonicLimit.of(Theories.of(names)).orElseThrow();
    assertThat(limit.classical()).isEqualTo(classical);
    assertThat(limit.zeroPoint()).isCloseTo(zeroPoint, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({"su2 square, 10", "su3 square, 7"})
  void aTwoPointApproximantHasBothLimits(String names, int order) {
    Theory theory = Theories.of(names);
    CoupledCluster model = theory.truncate(Truncation.balanced(order));
    HarmonicLimit limit = HarmonicLimit.of(theory).orElseThrow();
    assertThat(TwoPointApproximant.of(model.series().energyPerPlaquette(), limit))
        .isNotEmpty()
        .allSatisfy(
            approximant -> {
              assertThat(approximant.at(0.2))
                  .isCloseTo(model.vacuum(0.2, Theories.NEWTON).energyPerPlaquette(), within(1e-7));
              assertThat((approximant.at(1e10) - limit.classical() * 1e10) / 1e5)
                  .isCloseTo(limit.zeroPoint(), within(2e-3));
            });
  }

  @Test
  void anApproximantIsNeitherTrivialNorANegativeGap() {
    assertThat(SeriesAnalysis.ofGap(List.of(3.0, 0.0)).pade()).isEmpty();
    assertThat(SeriesAnalysis.ofGap(List.of(3.0, -1.0)).pade())
        .anyMatch(approximant -> approximant.at(1).isPresent() && approximant.at(4).isEmpty());
  }
}
