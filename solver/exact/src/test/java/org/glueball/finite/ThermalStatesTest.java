package org.glueball.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.glueball.analysis.Coupling;
import org.glueball.internal.network.SectorStates;
import org.glueball.method.Value;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThermalStatesTest {
  @TempDir Path folder;

  static void assertAgreesWithTheWholeSpectrum(FiniteSystem system, Path folder)
      throws IOException {
    Coupling coupling = Systems.generic(system);
    double[] levels = Systems.spectrum(system, coupling, folder);
    List<Double> temperatures = List.of(0.02, 0.6, 5.0);
    List<Readings> found = system.thermal(coupling, 0.02, 1).at(temperatures);
    for (Readings readings : found) {
      double beta = 1 / readings.number(StateQuantity.TEMPERATURE);
      IntToDoubleFunction moment =
          power ->
              Arrays.stream(levels)
                  .map(
                      level ->
                          Math.pow(level - levels[0], power)
                              * Math.exp(-beta * (level - levels[0])))
                  .sum();
      double above = moment.applyAsDouble(1) / moment.applyAsDouble(0);
      assertThat(readings.number(StateQuantity.TOTAL_ENERGY))
          .isCloseTo(levels[0] + above, within(1e-8));
      assertThat(readings.number(StateQuantity.ENTROPY))
          .isCloseTo(Math.log(moment.applyAsDouble(0)) + beta * above, within(1e-8));
      assertThat(readings.number(StateQuantity.SPECIFIC_HEAT))
          .isCloseTo(
              beta * beta * (moment.applyAsDouble(2) / moment.applyAsDouble(0) - above * above),
              within(1e-6));
    }
    assertThat(system.vacuum(coupling).energy()).isCloseTo(levels[0], within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "su2 square 3px2p",
        "u1 chain 6p cutoff=4 flavours=1",
        "su3 square 2ox1o cutoff=3"
      })
  void theSumOverSectorsIsThatOverTheWholeSpectrum(String words) throws IOException {
    assertAgreesWithTheWholeSpectrum(Systems.of(words), folder);
  }

  @Tag("slow")
  @Test
  void aThermalStateTendsToTheVacuumAndToTheLogarithmOfTheNumberOfStates() {
    FiniteSystem system = Systems.of("su2 square 2ox1o flavours=1");
    Coupling coupling = Systems.generic(system);
    List<Readings> ends = system.thermal(coupling, 1e-3, 1).at(List.of(1e-3, 1e6));
    FiniteVacuum vacuum = system.vacuum(coupling);

    assertThat(ends.get(0).number(StateQuantity.TOTAL_ENERGY))
        .isCloseTo(vacuum.energy(), within(1e-9));
    assertThat(ends.get(0).number(StateQuantity.PLAQUETTE))
        .isCloseTo(vacuum.plaquette(), within(1e-8));
    assertThat(ends.get(0).number(StateQuantity.ENTROPY)).isCloseTo(0, within(1e-9));
    assertThat(ends.get(1).number(StateQuantity.ENTROPY))
        .isCloseTo(Math.log((double) system.states()), within(1e-8));
  }

  @Test
  void theObservablesAddUpToTheEnergyAndItsTemperatureIsFoundAgain() {
    FiniteSystem system = Systems.of("u1 square 3px2p");
    ThermalStates states = system.thermal(Systems.generic(system), 0, 1);
    Readings warm = states.at(List.of(1.3)).get(0);
    double energy = warm.number(StateQuantity.TOTAL_ENERGY);

    assertThat(
            warm.number(StateQuantity.ELECTRIC_ENERGY)
                - 0.7 * 12 * warm.number(StateQuantity.PLAQUETTE))
        .isCloseTo(energy, within(1e-8));
    assertThat(states.withEnergy(energy).orElseThrow().number(StateQuantity.TEMPERATURE))
        .isCloseTo(1.3, within(1e-7));
    assertThat(states.withEnergy(1000)).isEmpty();
  }

  /**
   * Twenty seeds and three quantities at two temperatures give 120 deviations, in units of their
   * errors.
   */
  @Tag("slow")
  @Test
  void randomVectorsAgreeWithTheExactSumWithinTheirErrors() {
    FiniteSystem system = Systems.of("u1 chain 7o flavours=1");
    Coupling coupling = Systems.generic(system);
    Map<SectorStates, Integer> sectors = new LinkedHashMap<>();
    system
        .sectors(system.theory().atRest())
        .forEach(sector -> sectors.put(system.space(sector), 1));
    List<Double> temperatures = List.of(1.0, 3.0);
    List<Readings> exact = system.thermal(coupling, 1, 1).at(temperatures);
    SummaryStatistics deviations = new SummaryStatistics();
    for (int seed = 1; seed <= 20; seed++) {
      List<Readings> sampled =
          new ThermalStates(system.networks(), sectors, coupling, 1, seed, 0).at(temperatures);
      for (int k = 0; k < temperatures.size(); k++) {
        for (StateQuantity quantity :
            List.of(StateQuantity.TOTAL_ENERGY, StateQuantity.ENTROPY, StateQuantity.PARTICLES)) {
          Value value = sampled.get(k).value(quantity).orElseThrow();
          deviations.addValue((value.value() - exact.get(k).number(quantity)) / value.error());
        }
      }
    }
    assertThat(Math.abs(deviations.getMean())).isLessThan(0.6);
    assertThat(deviations.getStandardDeviation()).isBetween(0.65, 1.45);
  }
}
