package org.glueball.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Measurement;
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
import org.glueball.sampling.internal.theory.SampledTheory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The scale from winding strings, and the continuum that it leads to. */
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
    FittedEnergy torelon =
        new SimulationRequest(SQUARE)
            .sectors(List.of(SQUARE.sector("0++")))
            .size(6)
            .precision(0.05)
            .run(Coupling.ofX(SQUARE, x))
            .details()
            .orElseThrow()
            .torelon()
            .orElseThrow();
    for (Measurement energy :
        List.of(torelon.energy().measurement(), torelon.windows().get(0).energy())) {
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
                    1,
                    2,
                    EnsembleSettings.Purpose.RESULT,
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

  /** Levels on exact lines, with a T2++ whose limit is of choice. */
  private static SimulatedPoint point(double tension, double tensor) {
    List<MeasuredLevel> levels =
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
            .entrySet()
            .stream()
            .map(
                level -> {
                  Measurement mass = new Measurement(level.getValue(), 0.02);
                  return new MeasuredLevel(
                      CUBIC.sector(level.getKey()),
                      0,
                      new FittedEnergy(
                          new MeasuredEnergy(mass, false, 0), List.of(), List.of(), List.of()),
                      Optional.of(mass),
                      false,
                      0);
                })
            .toList();
    Measurement any = new Measurement(1, 1);
    return new SimulatedPoint(
        Coupling.ofX(CUBIC, 2 - tension),
        20,
        List.of(0.05, 0.1),
        64,
        1,
        1,
        any,
        any,
        Map.of(),
        Map.of(),
        Map.of(),
        Map.of(),
        List.of(),
        Optional.of(
            new SimulationDetails(
                2,
                1,
                true,
                levels,
                Optional.empty(),
                Optional.of(new PhysicalScale(any, new Measurement(tension, 1e-4), 20)),
                List.of(),
                List.of(),
                Map.of(),
                Optional.of(any),
                Optional.empty(),
                false)),
        Map.of());
  }

  private static ContinuumSpectrum spectrum(double tensor, double... tensions) {
    return ContinuumSpectrum.of(
        CUBIC, Arrays.stream(tensions).mapToObj(tension -> point(tension, tensor)).toList());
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
    assertThat(spectrum(5.3, 0.05, 0.1, 0.15).glueballs())
        .extracting(ContinuumSpectrum.Glueball::spin)
        .containsExactly("0++");
  }

  @Test
  void coarseNearbyOrSmallLatticesGiveNoLimit() {
    for (double[] tensions :
        List.of(
            new double[] {0.15, 0.25, 0.4},
            new double[] {0.1, 0.11, 0.12},
            new double[] {0.01, 0.05, 0.1})) {
      assertThat(spectrum(4.9, tensions).levels()).isEmpty();
      assertThat(spectrum(4.9, tensions).advice()).isPresent();
    }
  }

  @Test
  void theAdviceSaysWhereCouplingsAreMissing() {
    assertThat(spectrum(4.9, 0.15, 0.25, 0.4).advice().orElseThrow()).endsWith("weaker couplings");
    assertThat(spectrum(4.9, 0.03, 0.08, 0.18).advice().orElseThrow()).endsWith("in between");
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
    Measurement speed = point.details().orElseThrow().speedOfLight().orElseThrow();
    assertThat(speed.error()).isLessThan(0.05);
    assertThat(speed.value()).isCloseTo(1 / 0.683094, within(3 * speed.error()));
    Measurement plaquette = point.plaquette();
    assertThat(plaquette.error()).isLessThan(1e-3);
    assertThat(plaquette.value())
        .isCloseTo(0.5477, within(3 * Math.hypot(3e-4, plaquette.error())));
  }

  /** A2 holds no spin below 3, but a T1 that meets it within large errors may still be a spin 1. */
  @Test
  void aSpinIsNotNamedWithALevelThatCouldHaveAnother() {
    List<ContinuumLevel> levels =
        List.of(level("T1+-", 5.7, 0.3), level("T2+-", 6.5, 0.6), level("A2+-", 6.6, 1));
    assertThat(new SpinAssignment(CUBIC, levels).glueballs()).isEmpty();

    List<ContinuumLevel> sharper =
        List.of(level("T1+-", 6.1, 0.1), level("T2+-", 7.2, 0.1), level("A2+-", 7.3, 0.1));
    assertThat(new SpinAssignment(CUBIC, sharper).glueballs())
        .extracting(ContinuumSpectrum.Glueball::spin)
        .containsExactly("1+-");
  }

  private static ContinuumLevel level(String sector, double mass, double error) {
    return new ContinuumLevel(
        CUBIC.sector(sector), 0, List.of(), new Measurement(mass, error), 0, 0, 1, 1);
  }
}
