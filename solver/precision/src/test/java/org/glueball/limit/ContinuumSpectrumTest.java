package org.glueball.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glueball.analysis.Coupling;
import org.glueball.gauge.su2.Su2;
import org.glueball.gauge.su3.Su3;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The continuum limit of made-up points, which no method has computed. */
class ContinuumSpectrumTest {
  private static final GaugeTheory SQUARE = new GaugeTheory(new Su2(), new SquareLattice());
  private static final GaugeTheory CUBIC = new GaugeTheory(new Su3(), new CubicLattice());

  /** Levels on exact lines, with a T2++ whose limit is of choice. The lattice is 20 links wide. */
  private static Point point(double tension, double tensor) {
    Map<Observable, Value> values =
        new LinkedHashMap<>(Map.of(Observable.Single.TENSION, Value.statistical(tension, 1e-4)));
    Map.of(
            "A1++",
            3.4 - 4 * tension,
            "E++",
            4.9 - tension,
            "T2++",
            tensor + tension,
            "T1++",
            7.7 + tension,
            "A2++",
            7.6 - tension)
        .forEach(
            (sector, ratio) -> {
              Observable.Gap level = Observable.Gap.of(CUBIC.sector(sector), 0);
              Value mass =
                  Value.statistical(ratio, 0.02)
                      .marked(Mark.SMALL_LATTICE, 20 * Math.sqrt(tension) < 3);
              values.put(level, mass.times(Math.sqrt(tension)));
              values.put(new Observable.MassOverRootTension(level), mass);
            });
    return Point.of(Coupling.ofX(CUBIC, 2 - tension), values);
  }

  private static ContinuumSpectrum spectrum(double tensor, double... tensions) {
    return ContinuumSpectrum.of(
        CUBIC, Arrays.stream(tensions).mapToObj(tension -> point(tension, tensor)).toList());
  }

  /** Gaps whose m/g^2 is 1.6 + 0.1 g^2. */
  private static List<Point> inTwoDimensions(String couplings) {
    List<Point> points = new ArrayList<>();
    for (String text : couplings.split("[ ,]")) {
      double x = Double.parseDouble(text);
      points.add(
          Point.of(
              Coupling.ofX(SQUARE, x),
              Map.of(
                  Observable.Gap.of(SQUARE.scalar(), 0),
                  Value.statistical(3.2 + 0.2 * Math.sqrt(2 / x), 0.03))));
    }
    return points;
  }

  @Test
  void aSpinIsNamedWhereItsSectorsMeet() {
    ContinuumSpectrum spectrum = spectrum(4.9, 0.05, 0.1, 0.15, 0.19, 0.4);
    assertThat(spectrum.glueballs())
        .extracting(ContinuumSpectrum.Glueball::spin)
        .containsExactly("0++", "2++");
    assertThat(spectrum.glueballs().get(1).massOverRootTension().value())
        .isCloseTo(4.9, within(1e-9));
    assertThat(spectrum.levels())
        .extracting(level -> level.points().size())
        .containsExactlyInAnyOrder(3, 4, 4, 4, 4);
    assertThat(spectrum.warnings()).isEmpty();
  }

  @Test
  void partnersThatDoNotMeetGetNoSpinAndAWarning() {
    ContinuumSpectrum spectrum = spectrum(5.3, 0.05, 0.1, 0.15);
    assertThat(spectrum.glueballs())
        .extracting(ContinuumSpectrum.Glueball::spin)
        .containsExactly("0++");
    assertThat(spectrum.warnings()).singleElement().asString().contains("E++ and T2++ must meet");
  }

  @Test
  void coarseNearbyOrSmallLatticesGiveNoLimit() {
    for (double[] tensions :
        List.of(
            new double[] {0.15, 0.25, 0.4},
            new double[] {0.1, 0.11, 0.12},
            new double[] {0.01, 0.05, 0.1})) {
      assertThat(spectrum(4.9, tensions).levels()).isEmpty();
      assertThat(spectrum(4.9, tensions).warnings())
          .singleElement()
          .asString()
          .contains("no continuum limit");
    }
  }

  @Test
  void theAdviceSaysWhereCouplingsAreMissing() {
    assertThat(spectrum(4.9, 0.15, 0.25, 0.4).warnings().get(0)).endsWith("weaker couplings");
    assertThat(spectrum(4.9, 0.03, 0.08, 0.18).warnings().get(0)).endsWith("in between");
  }

  /** A2 holds no spin below 3, but a T1 that meets it within large errors may still be a spin 1. */
  @Test
  void aSpinIsNotNamedWithALevelThatCouldHaveAnother() {
    assertThat(
            new SpinAssignment(
                    CUBIC,
                    List.of(
                        level("T1+-", 5.7, 0.3), level("T2+-", 6.5, 0.6), level("A2+-", 6.6, 1)))
                .glueballs())
        .isEmpty();
    List<ContinuumLevel> sharper =
        List.of(level("T1+-", 6.1, 0.1), level("T2+-", 7.2, 0.1), level("A2+-", 7.3, 0.1));
    assertThat(new SpinAssignment(CUBIC, sharper).glueballs())
        .extracting(ContinuumSpectrum.Glueball::spin)
        .containsExactly("1+-");
  }

  private static ContinuumLevel level(String sector, double mass, double error) {
    return new ContinuumLevel(
        CUBIC.sector(sector),
        0,
        List.of(),
        new ContinuumLine(List.of(), Value.statistical(mass, error), 0, 0, 1, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1 0.2 0.3", "0.5 1 2", "8 8.001 8.002", "2 3 4"})
  void coarseOrNearbyCouplingsGiveAdviceThatLeadsToALimit(String couplings) {
    ContinuumSpectrum spectrum = ContinuumSpectrum.of(SQUARE, inTwoDimensions(couplings));
    assertThat(spectrum.fits()).isEmpty();
    assertThat(
            ContinuumFit.of(
                SQUARE, inTwoDimensions(spectrum.warnings().get(0).replaceAll(".*x = ", ""))))
        .hasSize(1);
  }

  @Test
  void coarseCouplingsAreLeftOutOfAFit() {
    ContinuumLine line = ContinuumFit.of(SQUARE, inTwoDimensions("0.5 1 2 4 8")).get(0).line();
    assertThat(line.degreesOfFreedom()).isOne();
    assertThat(line.limit().value()).isCloseTo(1.6, within(1e-9));
  }

  /** Noise that moves a point along the line does not move the line. */
  @Test
  void theLineKnowsHowMassAndTensionAreCorrelated() {
    assertThat(chiSquare(-0.5) / chiSquare(0)).isCloseTo(2, within(1e-6));
  }

  private static double chiSquare(double correlation) {
    List<ContinuumLevel.Point> points = new ArrayList<>();
    for (double tension : List.of(0.05, 0.1, 0.15)) {
      double mass = 4 - 10 * tension + (tension == 0.1 ? 0.01 : 0);
      points.add(
          new ContinuumLevel.Point(
              1, Value.statistical(tension, 0.001), Value.statistical(mass, 0.01), correlation, 0));
    }
    return ContinuumLevel.through(SQUARE.scalar(), 0, points).line().chiSquare();
  }
}
