package org.glueball.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The keys are those of release 1.3.0. They find users' chains and seed them, so they never change.
 */
class ChainKeyTest {
  @ParameterizedTest
  @CsvSource({
    "RESULT, 5, aa6af694af0d0c63d5fc78e90756cdd4",
    "PILOT, 5, 4ae033c95f7be4d610f71361b9f7de48",
    "THRESHOLDS, 5, 19b2f3a06806ccd19b7149ceccecbffe",
    "RESULT, 4, cdbe49d8163996b5fc7537bde0ebec03"
  })
  void chainsKeepTheirKeys(EnsembleSettings.Purpose purpose, int format, String key) {
    EnsembleSettings settings =
        new EnsembleSettings(
            2,
            4,
            0.1,
            1,
            32,
            List.of("A1+"),
            List.of(),
            List.of(List.of(1, 2)),
            List.of(1),
            7,
            4,
            purpose,
            false,
            format);
    assertThat(new Ensemble(new GaugeTheory(new Su2(), new SquareLattice()), settings).key())
        .isEqualTo(key);
  }
}
