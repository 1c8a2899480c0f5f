package org.glueball.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glueball.analysis.Coupling;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.Sector;
import org.glueball.engine.StrongCouplingSeries;
import org.glueball.engine.Theory;
import org.glueball.gauge.su2.Su2;
import org.glueball.gauge.su3.Su3;
import org.glueball.internal.chain.ChainFormat;
import org.glueball.internal.statistics.CorrelationMatrix;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.Observable;
import org.glueball.method.Value;
import org.glueball.sampling.internal.theory.SampledTheory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The scale from winding strings. */
class TorelonTest {
  private static final Theory SQUARE = new Theory(new Su2(), new SquareLattice());
  private static final Theory CUBIC = new Theory(new Su3(), new CubicLattice());

  @Tag("slow")
  @Test
  void atStrongCouplingATorelonIsAStringOfTheTensionSeries() {
    double x = 0.3;
    List<Double> series = new StrongCouplingSeries(SQUARE).tension(4, BuildOptions.defaults());
    double perLink =
        IntStream.range(0, series.size())
            .mapToDouble(power -> series.get(power) * Math.pow(x, power))
            .sum();
    SimulatedPoint point =
        new SimulationRequest(SQUARE)
            .sectors(List.of(SQUARE.sector("0++")))
            .size(6)
            .precision(0.05)
            .run(Coupling.ofX(SQUARE, x));
    FittedEnergy torelon = point.details().fits().get(Observable.Single.TORELON);
    for (Value energy :
        List.of(
            point.point().value(Observable.Single.TORELON).orElseThrow(),
            torelon.windows().get(0).energy())) {
      assertThat(energy.value()).isCloseTo(6 * perLink, within(3.5 * energy.error()));
    }
    assertThat(torelon.windows().get(0).energy().error()).isLessThan(0.02 * 6 * perLink);
  }

  @Test
  void everyCubicSectorHasADozenOperatorsAndOnlyTwoHoldAPairOfTorelons() {
    SampledTheory sampled = SampledTheory.of(CUBIC);
    List<String> names = CUBIC.sectors(CUBIC.atRest()).stream().map(Sector::name).toList();
    Map<String, CorrelationMatrix> matrices =
        new Ensemble(
                sampled,
                new EnsembleSettings(
                    1,
                    2,
                    0.1,
                    1,
                    32,
                    names,
                    List.of(),
                    List.of(),
                    List.of(),
                    1,
                    2,
                    EnsembleSettings.Purpose.RESULT,
                    false,
                    ChainFormat.VERSION))
            .measurements()
            .matrices();
    assertThat(names)
        .hasSize(20)
        .allSatisfy(name -> assertThat(matrices.get(name).size()).isGreaterThanOrEqualTo(12));
    assertThat(
            names.stream()
                .filter(
                    name ->
                        sampled
                            .windings()
                            .orElseThrow()
                            .holdsPair(
                                sampled.hamiltonian().group(), sampled.shapes().sector(name))))
        .containsExactly("A1++", "E++");
  }

  /** The first pilot has size 4, where the scalar of this seed has no signal. */
  @Tag("slow")
  @Test
  void aDeconfinedPilotAsksForALargerLattice() {
    SimulationRequest request = new SimulationRequest(CUBIC).step(0.08);
    Coupling coupling = Coupling.ofX(CUBIC, 1.72);
    Effort forecast = request.forecast(coupling);
    assertThat(forecast).as("the pilot's own").isNotEqualTo(request.effort(coupling));
    assertThat(forecast.size()).isGreaterThanOrEqualTo(8);
  }

  @Test
  void unequalWeightsLeaveNoOneScale() {
    assertThat(SampledTheory.of(SQUARE).windings().orElseThrow().isotropic()).isTrue();
    assertThat(
            SampledTheory.of(new Theory(new Su2(), new SquareLattice(), Map.of("links.y", 2.0)))
                .windings()
                .orElseThrow()
                .isotropic())
        .isFalse();
    assertThat(SampledTheory.of(new Theory(Systems.group("so3"), new SquareLattice())).windings())
        .isEmpty();
  }

  /** 0.5477(3) is from a run of C. Bonati's program yang-mills on 6^3 x 24 at beta = 5.6924. */
  @Tag("slow")
  @Test
  void theIsotropicWilsonActionHasItsPlaquetteAndOneSpacingInSpaceAndTime() {
    SimulatedPoint point =
        new SimulationRequest(CUBIC)
            .sectors(List.of(CUBIC.sector("0++")))
            .size(8)
            .step(0.683094)
            .slices(32)
            .precision(0.3)
            .run(Coupling.ofX(CUBIC, 1.388877));
    Value speed = point.point().value(Observable.Single.SPEED_OF_LIGHT).orElseThrow();
    assertThat(speed.error()).isLessThan(0.05);
    assertThat(speed.value()).isCloseTo(1 / 0.683094, within(3 * speed.error()));
    Value plaquette = point.plaquette();
    assertThat(plaquette.error()).isLessThan(1e-3);
    assertThat(plaquette.value())
        .isCloseTo(0.5477, within(3 * Math.hypot(3e-4, plaquette.error())));
  }
}
