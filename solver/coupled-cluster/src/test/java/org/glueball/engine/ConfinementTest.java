package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfinementTest {
  private static final BuildOptions BUILD = BuildOptions.defaults();

  @Test
  void aLoopIsTheDerivativeOfTheEnergyByItsWeight() {
    DoubleFunction<Vacuum> vacuum =
        weight ->
            Theories.of("su3 cubic", Map.of("rectangle", weight))
                .truncate(Truncation.additive(4))
                .vacuum(1, Theories.NEWTON);
    // Each plaquette has two rectangles, and V holds both orientations of each.
    double slope =
        (vacuum.apply(1e-4).energyPerPlaquette() - vacuum.apply(-1e-4).energyPerPlaquette()) / 2e-4;
    assertThat(vacuum.apply(0).loop(new WilsonLoop(2, 1)))
        .isCloseTo(-slope / (2 * 2 * 3), within(1e-7));
    assertThat(vacuum.apply(0).loop(new WilsonLoop(1, 1)))
        .isCloseTo(vacuum.apply(0).plaquette(), within(1e-10));
    assertThatThrownBy(() -> vacuum.apply(0).loop(new WilsonLoop(2, 2)))
        .hasMessageContaining("it needs order 5");
  }

  @ParameterizedTest
  @CsvSource({
    "su2 square, 0.75",
    "su3 cubic, 1.333333333",
    "u1 square, 1",
    "su2 honeycomb, 1.5",
    "G10 ladder, 1",
    "su2 kagome, 1.5"
  })
  void thePotentialStartsAsTheCasimirOfTheShortestString(String names, double perCell) {
    Theory theory = Theories.of(names);
    Vacuum vacuum = theory.truncate(Truncation.additive(3)).vacuum(1e-3, Theories.NEWTON);
    for (int distance = 1; distance <= 3; distance++) {
      assertThat(
              theory
                  .charges(distance, Truncation.additive(3), BUILD)
                  .potential(vacuum)
                  .orElseThrow())
          .isLessThan(distance * perCell - 1e-8)
          .isCloseTo(distance * perCell, within(3e-5));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "su2 square, 6",
    "su3 square, 6",
    "u1 square, 6",
    "su3 cubic, 4",
    "su2 honeycomb, 4",
    "A2 square, 4",
    "su2 kagome, 4"
  })
  void theForceOfALongStringNoLongerDependsOnItsLength(String names, int order) {
    StrongCouplingSeries series = new StrongCouplingSeries(Theories.of(names));
    int distance = series.longestString(order);
    List<List<Double>> potential =
        IntStream.rangeClosed(distance - 1, distance + 1)
            .mapToObj(length -> series.potential(length, order, BUILD))
            .toList();
    assertThat(potential.get(0)).hasSize(order + 1);
    BalancedTest.assertPrefix(
        IntStream.rangeClosed(0, order)
            .mapToObj(k -> (potential.get(0).get(k) + potential.get(2).get(k)) / 2)
            .toList(),
        potential.get(1));
  }

  @ParameterizedTest
  @CsvSource({"su2 square, 2, 4", "su3 square, 2, 4", "A2 ladder, 3, 5"})
  void thePrunedSeriesOfAStringSumsToThePotentialOfTheAdditiveTruncation(
      String names, int distance, int order) {
    Theory theory = Theories.of(names);
    Truncation additive = Truncation.additive(order + 1);
    double x = 0.02;
    List<Double> series = new StrongCouplingSeries(theory).potential(distance, order, BUILD);
    double[] terms =
        IntStream.rangeClosed(0, order)
            .mapToDouble(power -> series.get(power) * Math.pow(x, power))
            .toArray();
    assertThat(
            theory
                .charges(distance, additive, BUILD)
                .potential(theory.truncate(additive).vacuum(x, Theories.NEWTON))
                .orElseThrow())
        .isCloseTo(Arrays.stream(terms).sum(), within(0.2 * Math.abs(terms[order])));
  }

  /**
   * Kogut, Pearson and Shigemitsu, Phys. Lett. B 98 (1981) 63. For their x^6 see {@link
   * FiniteClusterTest}.
   */
  @Test
  void theTensionOfSu3AgreesWithThePublishedOne() {
    BalancedTest.assertPrefix(
        new StrongCouplingSeries(Theories.of("su3 square")).tension(5, BUILD),
        List.of(4 / 3.0, 0.0, -11 / 306.0, -61 / 3264.0, -0.00558076176721, -0.00115246567454));
    BalancedTest.assertPrefix(
        new StrongCouplingSeries(Theories.of("su3 cubic")).tension(4, BUILD),
        List.of(4 / 3.0, 0.0, -11 / 153.0, -61 / 1632.0, -0.0127115015989));
  }
}
