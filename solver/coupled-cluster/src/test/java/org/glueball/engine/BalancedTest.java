package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BalancedTest {
  private static void assertSharedPowersAgree(Series<Double> one, Series<Double> other) {
    assertThat(one.gaps().keySet()).isNotEmpty().isEqualTo(other.gaps().keySet());
    assertPrefix(one.energyPerPlaquette(), other.energyPerPlaquette());
    one.gaps().forEach((sector, gap) -> assertPrefix(gap, other.gaps().get(sector)));
  }

  static void assertPrefix(List<Double> one, List<Double> other) {
    for (int power = 0; power < Math.min(one.size(), other.size()); power++) {
      assertThat(one.get(power))
          .as("x^" + power)
          .isCloseTo(other.get(power), within(1e-12 + 1e-10 * Math.abs(other.get(power))));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "su2 square, 10",
    "su3 square, 7",
    "su2 cubic, 7",
    "su3 cubic, 6",
    "u1 square, 8",
    "u1 cubic, 6",
    "su2 honeycomb, 8",
    "su3 honeycomb, 6",
    "su2 kagome, 6",
    "u2 square, 5",
    "A2 square, 5",
    "D100 square, 4",
    "su3 ladder, 7"
  })
  void anOrderAgreesWithTheSecondNextAndWithTheAdditive(String names, int order) {
    Theory theory = Theories.of(names);
    Series<Double> series = theory.truncate(Truncation.balanced(order)).series();
    assertThat(series.energyPerPlaquette()).hasSize(order + 1);
    assertSharedPowersAgree(series, theory.truncate(Truncation.balanced(order + 2)).series());
    assertSharedPowersAgree(
        series, theory.truncate(Truncation.additive(Math.min(order - 1, 7))).series());
  }

  /**
   * A threefold axis permutes the three planes, whose plaquettes then also span two complex irreps.
   */
  @ParameterizedTest
  @CsvSource({"su2 threefold, 1E+ 2E+", "su2 chiral, ''", "su3 cubic, ''"})
  void aPlaquetteLevelWithoutASeriesIsNamed(String names, String omitted) {
    assertThat(
            new StrongCouplingSeries(Theories.of(names))
                .omittedSectors().stream().map(Sector::name).collect(Collectors.joining(" ")))
        .isEqualTo(omitted);
  }

  /** A balanced basis that is grown through valid patterns alone goes wrong first at x^12. */
  @Tag("slow")
  @Test
  void theTwelfthPowerSurvivesTheFourteenthOrder() {
    Theory theory = Theories.of("su2 square");
    assertSharedPowersAgree(
        theory.truncate(Truncation.balanced(12)).series(),
        theory.truncate(Truncation.balanced(14)).series());
  }

  /**
   * Levels that start from larger loops have no series here, so their gaps must meet as x falls.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "su2 square, 0 0",
    "su3 square, 1/2 0",
    "su3 square, 1/5 1/7",
    "su2 cubic, 0 0 0",
    "u1 square, 1/3 0",
    "su2 honeycomb, 1/3 2/3"
  })
  void everySectorAndMomentumMeetsTheAdditiveAtStrongCoupling(String names, String momentum) {
    Theory theory = Theories.of(names);
    Vacuum balanced = theory.truncate(Truncation.balanced(8)).vacuum(0.01, Theories.NEWTON);
    Vacuum additive = theory.truncate(Truncation.additive(5)).vacuum(0.01, Theories.NEWTON);
    for (Sector sector : theory.sectors(Theories.momentum(momentum))) {
      additive.levels(sector, 1).stream()
          .filter(level -> !level.unshifted())
          .forEach(
              level ->
                  assertThat(balanced.levels(sector, 1).get(0).gap())
                      .as(sector.name())
                      .isCloseTo(level.gap(), within(1e-3)));
    }
  }

  @ParameterizedTest
  @CsvSource({"su2 square, 6", "su3 cubic, 4", "u2 square, 4", "su2 kagome, 4", "A01q square, 4"})
  void theSeriesOfAnAdditiveOrderKeepsItsPowers(String names, int order) {
    Theory theory = Theories.of(names);
    Series<Double> pruned =
        new StrongCouplingSeries(theory).of(Truncation.additive(order), BuildOptions.defaults());
    Series<Double> whole = theory.truncate(Truncation.additive(order)).series();
    assertSharedPowersAgree(pruned, whole);
    assertThat(pruned.map(coefficient -> 0)).isEqualTo(whole.map(coefficient -> 0));
  }

  @Test
  void aSeriesThatStopsEarlySaysWhy() {
    assertThat(
            Theories.of("u2 square")
                .truncate(Truncation.additive(4))
                .series()
                .shortfalls()
                .values())
        .isNotEmpty()
        .allMatch(reason -> reason.contains("mixes with another state"));
  }

  @Test
  void aTableHoldsItsLowerOrdersAndSkipsThoseThatAreTheSame() {
    Theory theory = Theories.of("su2 square");
    CoupledCluster lower = theory.truncate(Truncation.balanced(10)).orderBefore().orElseThrow();
    CoupledCluster own = theory.truncate(Truncation.balanced(8));
    assertThat(List.of(lower.unknowns(), lower.terms()))
        .isEqualTo(List.of(own.unknowns(), own.terms()));
    assertThat(lower.vacuum(1, Theories.NEWTON).plaquette())
        .isCloseTo(own.vacuum(1, Theories.NEWTON).plaquette(), within(1e-11));
    assertThat(theory.truncate(Truncation.balanced(9)).orderBefore().orElseThrow().terms())
        .isLessThan(own.terms());
  }

  @Test
  void bothRoutesGiveTheSameBalancedTable() {
    Theory theory = Theories.of("su3 square", Map.of("adjoint", 0.3, "rectangle", 0.2));
    Function<Elements, Double> gap =
        route ->
            theory
                .truncate(Truncation.balanced(5), BuildOptions.defaults().with(route))
                .vacuum(0.7, Theories.NEWTON)
                .levels(theory.sector("A2-"), 1)
                .get(0)
                .gap();
    assertThat(gap.apply(Elements.CHARACTERS)).isCloseTo(gap.apply(Elements.SITES), within(1e-9));
  }
}
