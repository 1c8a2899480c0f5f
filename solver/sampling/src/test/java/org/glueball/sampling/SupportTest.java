package org.glueball.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Measurement;
import org.glueball.engine.Theory;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.square.SquareLattice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is read off simulated points, given made-up ones. */
class SupportTest {
  private static final Theory THEORY = new Theory(new Su2(), new SquareLattice());

  /** The speed of light over its classical value. */
  private static final double SLOWER = 0.9;

  private static SimulatedPoint point(double x, double... forces) {
    Map<Integer, MeasuredEnergy> force = new TreeMap<>();
    IntStream.range(0, forces.length)
        .forEach(
            k -> force.put(k + 1, new MeasuredEnergy(new Measurement(forces[k], 0.001), false, 0)));
    Measurement any = new Measurement(1, 1);
    Optional<Measurement> speed = Optional.of(new Measurement(SLOWER * Math.sqrt(2 * x), 0.001));
    SimulationDetails details =
        new SimulationDetails(
            2,
            1,
            true,
            List.of(),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            List.of(),
            Map.of(),
            speed,
            Optional.empty(),
            false);
    return new SimulatedPoint(
        Coupling.ofX(THEORY, x),
        8,
        List.of(0.1),
        64,
        1,
        1,
        any,
        any,
        Map.of(
            THEORY.sector("0++"),
            new MeasuredEnergy(new Measurement(3.2 + 0.2 * Math.sqrt(2 / x), 0.03), false, 0)),
        Map.of(),
        Map.of(),
        force,
        List.of(),
        Optional.of(details),
        Map.of());
  }

  private static List<SimulatedPoint> points(String couplings) {
    return Arrays.stream(couplings.split(" ")).map(x -> point(Double.parseDouble(x))).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1 0.2 0.3", "0.5 1 2", "8 8.001 8.002", "2 3 4"})
  void coarseOrNearbyCouplingsGiveAdviceAndNoLimit(String couplings) {
    assertThat(ContinuumFit.of(THEORY, points(couplings))).isEmpty();
    String suggested =
        ContinuumFit.advice(THEORY, points(couplings)).orElseThrow().replaceAll(".*x = ", "");
    assertThat(ContinuumFit.of(THEORY, points(suggested.replace(',', ' ')))).hasSize(1);
  }

  @Test
  void coarseCouplingsAreLeftOutOfAFit() {
    ContinuumFit fit = ContinuumFit.of(THEORY, points("0.5 1 2 4 8")).get(0);
    assertThat(fit.degreesOfFreedom()).isOne();
    assertThat(fit.limit().value()).isCloseTo(1.6, within(1e-9));
  }

  @Test
  void aTensionTakesALongStringOrAFlatForce() {
    assertThat(point(4, 0.295).rootTension(THEORY)).isEmpty();
    assertThat(point(4, 0.295).tensionAdvice(THEORY).orElseThrow())
        .contains("distances of about 5,6");
    assertThat(point(4, 0.295, 0.22, 0.19, 0.18).rootTension(THEORY)).isPresent();
    assertThat(point(4, 0.18, 0.179).rootTension(THEORY)).isPresent();
  }

  @Test
  void theForceOfAStringGivesItsTensionWithTheMeasuredSpeedOfLight() {
    double speed = SLOWER * Math.sqrt(8);
    double tension = 0.07;
    SimulatedPoint point =
        point(
            4,
            IntStream.rangeClosed(1, 5)
                .mapToDouble(r -> speed * (tension + Math.PI / (24 * r * (r + 1))))
                .toArray());
    double gap = point.lowestGap().orElseThrow().measurement().value();
    assertThat(point.rootTension(THEORY).orElseThrow().value())
        .isCloseTo(Math.sqrt(tension) / Math.sqrt(0.5), within(1e-12));
    assertThat(point.massInStringUnits(THEORY, THEORY.scalar()).orElseThrow().value())
        .isCloseTo(gap / speed / Math.sqrt(tension), within(1e-12));
  }

  /** Noise that moves a point along the line does not move the line. */
  @Test
  void theLineKnowsHowMassAndTensionAreCorrelated() {
    DoubleFunction<Double> chiSquare =
        correlation -> {
          List<ContinuumLevel.Point> points = new ArrayList<>();
          for (double tension : List.of(0.05, 0.1, 0.15)) {
            double mass = 4 - 10 * tension + (tension == 0.1 ? 0.01 : 0);
            points.add(
                new ContinuumLevel.Point(
                    1,
                    new Measurement(tension, 0.001),
                    new Measurement(mass, 0.01),
                    correlation,
                    0));
          }
          return ContinuumLevel.through(THEORY.scalar(), 0, points).chiSquare();
        };
    assertThat(chiSquare.apply(-0.5) / chiSquare.apply(0)).isCloseTo(2, within(1e-6));
  }
}
