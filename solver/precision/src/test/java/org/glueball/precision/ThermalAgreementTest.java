package org.glueball.precision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.glueball.analysis.Coupling;
import org.glueball.description.Description;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.Readings;
import org.glueball.finite.Shape;
import org.glueball.finite.StateQuantity;
import org.glueball.finite.ThermalStates;
import org.glueball.gauge.su2.Su2;
import org.glueball.internal.numeric.Vectors;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.Observable;
import org.glueball.method.Value;
import org.glueball.sampling.SimulationRequest;
import org.glueball.sampling.ThermalPoint;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.PlaquetteIrrep;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The hot path integral beside exact traces, which must be summed over the winding fluxes. */
@Tag("slow")
class ThermalAgreementTest {

  /** At a higher coupling or temperature the cutoff j = 1 would show. */
  @Test
  void su2HasTheExactEnergyAndPlaquette() {
    double temperature = 0.5;
    GaugeTheory theory = new GaugeTheory(new Su2(), new SquareLattice());
    Coupling coupling = Coupling.ofX(theory, 0.12);
    FiniteSystem system = new FiniteSystem(theory, Shape.torus(2, 2), FiniteSystem.spin(theory, 1));
    List<ThermalStates> sectors =
        new ArrayList<>(List.of(system.thermal(coupling, temperature, 1)));
    for (List<Integer> flux : List.of(List.of(1, 0), List.of(0, 1), List.of(1, 1))) {
      sectors.add(system.flux(flux).thermal(coupling, temperature, 1));
    }
    double[] sums = new double[3];
    for (ThermalStates sector : sectors) {
      Readings means = sector.at(List.of(temperature)).get(0);
      double energy = means.number(StateQuantity.TOTAL_ENERGY);

      Vectors.add(
          sums,
          Math.exp(means.number(StateQuantity.ENTROPY) - energy / temperature),
          new double[] {1, energy / 4, means.number(StateQuantity.PLAQUETTE)});
    }

    ThermalPoint point =
        new SimulationRequest(theory).size(2).precision(0.003).thermal(coupling).at(temperature);
    agrees(point.value(Observable.Single.ENERGY), sums[1] / sums[0], 0.01);
    agrees(point.value(Observable.Single.PLAQUETTE), sums[2] / sums[0], 0.003);
  }

  /**
   * A phase that did not wind in time would have the energy of a free particle, T/2 for each flux.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.25, 0.6})
  void u1HasTheEnergyOfIntegerFluxes(double temperature) {
    GaugeTheory theory =
        new GaugeTheory(
            Description.parse("u1.yaml", "algebra: U(1)", "u1").group(), new SquareLattice());
    double casimir = PlaquetteIrrep.of(theory.gaugeGroup()).casimir().doubleValue();
    double weights = 0;
    double energies = 0;
    for (int code = 0; code < 9 * 9 * 9 * 9 * 9; code++) {
      // The circulations of three plaquettes, and the two winding fluxes.
      int number = code;
      int[] n = IntStream.range(0, 5).map(k -> number / (int) Math.pow(9, k) % 9 - 4).toArray();
      int[] fields = {
        n[0] - n[2] + n[3],
        n[1] + n[3],
        n[2] - n[0],
        -n[1],
        n[1] - n[0] + n[4],
        -n[2] + n[4],
        n[0] - n[1],
        n[2]
      };
      double energy = casimir * Arrays.stream(fields).map(field -> field * field).sum();
      weights += Math.exp(-energy / temperature);
      energies += energy * Math.exp(-energy / temperature);
    }

    ThermalPoint point =
        new SimulationRequest(theory)
            .size(2)
            .precision(0.004)
            .thermal(Coupling.ofX(theory, 0))
            .at(temperature);
    agrees(point.value(Observable.Single.ENERGY), energies / weights / 4, 0.02);
  }

  private static void agrees(Value sampled, double exact, double largestError) {
    assertThat(sampled.error()).isLessThan(largestError);
    assertThat(sampled.value()).isCloseTo(exact, within(3.5 * sampled.error()));
  }
}
