package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.analysis.Pade;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesTest {
  /**
   * Hamer, Phys. Lett. B 224 (1989) 339, table 1, as transcribed in the repository
   * ats314/WORKHOUSE.
   */
  private static final Map<String, double[]> HAMER =
      Map.of(
          "A1++", new double[] {16.0 / 3, -1, -0.10637254902, -0.0259751057286, -0.1388695423},
          "T1+-", new double[] {16.0 / 3, 1, 0.0179738562092, -0.109283889209, -0.0968932328773},
          "E++", new double[] {16.0 / 3, -1, 0.10931372549, 0.0501374471357, 0.00481356764});

  @Test
  void hamersGlueballSeriesIsReproduced() {
    Series<Double> series = Theories.of("su3 cubic").truncate(Truncation.additive(5)).series();
    assertThat(series.gaps()).containsOnlyKeys(HAMER.keySet());
    HAMER.forEach(
        (sector, published) ->
            assertThat(unboxed(series.gaps().get(sector)))
                .containsExactly(published, within(2e-10)));
  }

  @ParameterizedTest
  @CsvSource({
    "su2 square, ADDITIVE, 5, 7",
    "su3 square, ADDITIVE, 4, 5",
    "su2 kagome, ADDITIVE, 4, 5",
    "su2 square, PROJECTED, 4, 7",
    "su2 square, PROJECTED, 2, 5",
    "su3 square, PROJECTED, 1, 4",
    "su3 square, PROJECTED, 3, 5",
    "su3 cubic, PROJECTED, 2, 4",
    "su3 kagome, PROJECTED, 2, 4"
  })
  void everyPowerPrintedIsExact(String names, Truncation.Kind kind, int order, int higher) {
    Theory theory = Theories.of(names);
    assertStartsWith(
        theory.truncate(Truncation.additive(higher)).series(),
        theory.truncate(new Truncation(kind, order)).series());
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"su2 square, 9", "su3 square, 7", "su2 cubic, 7", "su3 cubic, 6"})
  void highOrdersAgreeWithTheOrderBelow(String names, int order) {
    everyPowerPrintedIsExact(names, Truncation.Kind.ADDITIVE, order - 1, order);
  }

  @ParameterizedTest
  @CsvSource({
    "su2 square, ADDITIVE, 5",
    "su3 cubic, ADDITIVE, 3",
    "u1 cubic, ADDITIVE, 4",
    "u2 square, ADDITIVE, 4",
    "su3 kagome, ADDITIVE, 3",
    "su2 kagome, ADDITIVE, 4",
    "su3 square, PROJECTED, 2"
  })
  void fractionsAgreeWithDoubles(String names, Truncation.Kind kind, int order) {
    Theory theory = Theories.of(names);
    Series<Double> exact =
        theory.exactSeries(new Truncation(kind, order)).map(BigFraction::doubleValue);
    Series<Double> rounded = theory.truncate(new Truncation(kind, order)).series();
    assertStartsWith(exact, rounded);
    assertStartsWith(rounded, exact);
  }

  @Test
  void eachKindOfPlaquetteHasItsLevel() {
    Theory theory = Theories.of("su2 kagome");
    Series<BigFraction> series = theory.exactSeries(Truncation.additive(3));
    assertThat(List.of(series.gaps().get("A1+").get(0), series.gaps().get("A1+*").get(0)))
        .containsExactlyInAnyOrder(new BigFraction(9, 4), new BigFraction(9, 2));
    // Each plaquette gives -4 / eps: two triangles and a hexagon per cell.
    assertThat(series.energyPerPlaquette().get(2))
        .isEqualTo(new BigFraction(-16, 9).multiply(2).add(new BigFraction(-8, 9)).divide(3));
  }

  @Test
  void theSeriesIsTheExpansionOfTheSolution() {
    Theory theory = Theories.of("su3 square");
    CoupledCluster model = theory.truncate(Truncation.additive(5));
    Vacuum vacuum = model.vacuum(0.02, Theories.NEWTON);
    assertThat(vacuum.energyPerPlaquette())
        .isCloseTo(sum(model.series().energyPerPlaquette(), 0.02), within(1e-11));
    assertThat(vacuum.levels(theory.sector("A2-"), 1).get(0).gap())
        .isCloseTo(sum(model.series().gaps().get("A2-"), 0.02), within(1e-8));
  }

  @Test
  void padeRecoversARationalFunctionAndItsPole() {
    // x^2 (1 + x^2) / (1 - x^2 / 4)
    List<Pade> approximants = Pade.nearDiagonal(List.of(0.0, 0.0, 1.0, 0.0, 1.25, 0.0, 0.3125));
    assertThat(approximants).extracting(Pade::toString).containsExactly("[6/0]", "[4/2]", "[2/4]");
    assertThat(approximants.get(0).firstPole()).isEmpty();
    assertThat(approximants.get(1).at(3)).isCloseTo(90 / -1.25, within(1e-10));
    assertThat(approximants.get(1).firstPole().orElseThrow()).isCloseTo(2, within(1e-9));
  }

  private static void assertStartsWith(Series<Double> longer, Series<Double> shorter) {
    BiConsumer<List<Double>, List<Double>> check =
        (more, fewer) ->
            assertThat(unboxed(more.subList(0, fewer.size())))
                .containsExactly(unboxed(fewer), within(1e-8));
    check.accept(longer.energyPerPlaquette(), shorter.energyPerPlaquette());
    assertThat(longer.gaps()).containsOnlyKeys(shorter.gaps().keySet());
    shorter.gaps().forEach((sector, gap) -> check.accept(longer.gaps().get(sector), gap));
  }

  private static double sum(List<Double> series, double x) {
    return IntStream.range(0, series.size()).mapToDouble(k -> series.get(k) * Math.pow(x, k)).sum();
  }

  private static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }
}
