package org.glueball.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.glueball.api.Refusal;
import org.glueball.engine.Momentum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntanglementTest {
  @ParameterizedTest
  @CsvSource({"su2 square 3px2p", "su3 square 2ox1o", "delta27 square 2ox1o"})
  void pureGaugeTheoryHasNoneAtInfiniteCoupling(String words) {
    FiniteSystem system = Systems.of(words);
    assertThat(
            system.vacuum(0).state().entanglement(List.of(1, 1)).number(StateQuantity.ENTANGLEMENT))
        .isCloseTo(0, within(1e-12));
    assertThat(
            system.vacuum(1).state().entanglement(List.of(1, 1)).number(StateQuantity.ENTANGLEMENT))
        .isGreaterThan(1e-4);
  }

  /** A loop in the irrep R that is cut at two sites adds 2 ln dim R, and nothing else is left. */
  @Test
  void theEntropyOfOnePlaquetteIsThatOfItsIrreps() {
    FiniteState state = Systems.of("su2 square 1ox1o cutoff=2").vacuum(1.5).state();
    double[] shares =
        state.amplitudes().values().stream()
            .mapToDouble(amplitude -> Math.pow(amplitude.abs(), 2))
            .toArray();
    Readings parts = state.entanglement(List.of(1, 0));

    assertThat(parts.number(StateQuantity.CLASSICAL_ENTROPY))
        .isCloseTo(
            Arrays.stream(shares).map(share -> -share * Math.log(share)).sum(), within(1e-10));
    assertThat(parts.number(StateQuantity.REPRESENTATION_ENTROPY))
        .isCloseTo(2 * (shares[1] * Math.log(2) + shares[2] * Math.log(3)), within(1e-10));
    assertThat(parts.number(StateQuantity.DISTILLABLE_ENTROPY)).isCloseTo(0, within(1e-10));
    assertThat(parts.list(StateQuantity.ENTANGLEMENT_SPECTRUM)).hasSize(1 + 4 + 9);
    assertThat(parts.number(StateQuantity.RENYI_ENTROPY))
        .isCloseTo(
            -Math.log(
                parts.list(StateQuantity.ENTANGLEMENT_SPECTRUM).stream()
                    .mapToDouble(value -> value.value() * value.value())
                    .sum()),
            within(1e-10));
  }

  /**
   * With no electric energy the links of an open chain can be gauged away, which leaves a Slater
   * determinant of each colour.
   */
  @ParameterizedTest
  @CsvSource({"u1, 7, 2", "su2, 5, 2", "su3, 3, 1", "delta27, 3, 1"})
  void freeQuarksHaveTheEntropyOfTheirCorrelationMatrix(String group, int cells, int region) {
    FiniteSystem system = Systems.of(group + " chain " + cells + "o flavours=1");
    RealMatrix correlations = MatrixUtils.createRealMatrix(region + 1, region + 1);
    for (int mode = 1; 2 * mode <= cells + 1; mode++) {
      double angle = Math.PI * mode / (cells + 2);
      RealVector wave =
          MatrixUtils.createRealVector(
              IntStream.rangeClosed(1, region + 1)
                  .mapToDouble(site -> Math.sqrt(2.0 / (cells + 2)) * Math.sin(angle * site))
                  .toArray());
      correlations = correlations.add(wave.outerProduct(wave));
    }
    double entropy =
        Arrays.stream(new EigenDecomposition(correlations).getRealEigenvalues())
            .map(share -> -share * Math.log(share) - (1 - share) * Math.log(1 - share))
            .sum();

    assertThat(
            system
                .vacuum(FiniteOperator.HOPPING)
                .state()
                .entanglement(List.of(region))
                .number(StateQuantity.ENTANGLEMENT))
        .isCloseTo(system.theory().colours() * entropy, within(1e-7));
  }

  /** Its phase is all that changes, and that makes it complex. */
  @Test
  void aMovingLevelKeepsItsEntropyInTime() {
    FiniteSystem system = Systems.of("su2 square 3px2p");
    FiniteState level =
        system.vacuum(0.7).levels(system.sectors(Momentum.of(1.0 / 3, 0)).get(0), 1).get(0).state();
    FiniteState later = FiniteOperator.hamiltonian(0.7).evolve(level, 0.4);
    assertThat(later.entanglement(List.of(1, 1)).number(StateQuantity.ENTANGLEMENT))
        .isCloseTo(
            level.entanglement(List.of(1, 1)).number(StateQuantity.ENTANGLEMENT), within(1e-6))
        .isGreaterThan(1);
  }

  @Test
  void theWholeLatticeIsPureAndALargerRegionIsRefused() {
    FiniteState state = Systems.of("su2 square 2ox2o").vacuum(1).state();
    assertThat(state.entanglement(List.of(2, 2)).number(StateQuantity.ENTANGLEMENT))
        .isCloseTo(0, within(1e-12));
    assertThatThrownBy(() -> state.entanglement(List.of(3, 1)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("a region");
  }
}
