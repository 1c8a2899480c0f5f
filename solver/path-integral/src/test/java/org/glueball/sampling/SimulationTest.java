package org.glueball.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.glueball.analysis.Coupling;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.TableCache;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.engine.Vacuum;
import org.glueball.engine.WilsonLoop;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Value;
import org.glueball.strategies.NewtonKrylov;
import org.glueball.theory.ChainRunner;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * All runs are seeded, and the same seed gives the same bits, so none of these can fail by chance.
 */
class SimulationTest {
  private static final Theory TRIANGLES = new Theory(new Su2(), Systems.singlePlaquettes());

  @TempDir Path folder;

  private static SimulationRequest scalar(Theory theory) {
    return new SimulationRequest(theory).sectors(theory.sectors(theory.atRest()).subList(0, 1));
  }

  private static void assertAgrees(Value measured, double exact, double largestError) {
    assertThat(measured.error()).isPositive().isLessThan(largestError);
    assertThat(measured.value()).isCloseTo(exact, within(3.5 * measured.error()));
  }

  @Tag("slow")
  @Test
  void onePlaquetteHasItsExactEnergyPlaquetteAndGap() {
    SimulatedPoint point = scalar(TRIANGLES).precision(0.01).run(Coupling.ofX(TRIANGLES, 1));
    double[] exact = Systems.exactSu2Triangle(1);
    assertAgrees(point.energyPerPlaquette(), exact[0], 0.05);
    assertAgrees(point.plaquette(), exact[1], 0.002);
    assertAgrees(point.lowestGap().orElseThrow(), exact[2], 0.0101 * exact[2] * 1.04);
    assertThat(point.steps()).hasSize(3);
    assertThat(point.warnings()).isEmpty();
  }

  /** Each row takes another way through the updates: subgroups, phases, and a longer loop. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"su3, plaquette, 1, 1", "u1, plaquette, 1, 0.2", "su2, rectangle, 0.5, 0.3"})
  void theTwoMethodsAgreeOnALadder(String group, String weight, double value, double x) {
    Theory theory = new Theory(Systems.group(group), Systems.ladder(), Map.of(weight, value));
    assertAgreement(theory, scalar(theory), x, group.equals("su2") ? 8 : 5);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"u2, plaquette, 1, 0.5", "su2, adjoint, -0.8, 0.4"})
  void soDoTheyWithSubgroupsAndAPhaseOrAnAdjointTerm(
      String group, String weight, double value, double x) {
    theTwoMethodsAgreeOnALadder(group, weight, value, x);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"plaquette, 1", "adjoint, 0.5"})
  void soDoTheyWithRealMatrices(String weight, double value) {
    Theory theory = new Theory(Systems.group("so3"), Systems.ladder(), Map.of(weight, value));
    assertAgreement(theory, scalar(theory).step(0.2), 0.1, 5);
  }

  private static void assertAgreement(
      Theory theory, SimulationRequest request, double x, int order) {
    WilsonLoop loop = new WilsonLoop(1, 2);
    SimulatedPoint point =
        request
            .size(4)
            .precision(0.2)
            .loops(List.of(loop))
            .potential(List.of(1))
            .run(Coupling.ofX(theory, x));
    Truncation truncation = Truncation.additive(order);
    Vacuum vacuum = theory.truncate(truncation).vacuum(x, new NewtonKrylov());
    assertAgrees(point.energyPerPlaquette(), vacuum.energyPerPlaquette(), 0.25);
    assertAgrees(point.plaquette(), vacuum.plaquette(), 0.01);
    assertAgrees(point.point().values().get(new Observable.Loop(loop)), vacuum.loop(loop), 0.01);
    assertAgrees(
        point.point().values().get(new Observable.Potential(1)),
        theory.charges(1, truncation, BuildOptions.defaults()).potential(vacuum).orElseThrow(),
        0.03);
    assertAgrees(
        point.lowestGap().orElseThrow(),
        vacuum.levels(theory.sectors(theory.atRest()).get(0), 1).get(0).gap(),
        1);
  }

  /** Short steps thermalise slowly, and what is left of the ordered start raises the plaquette. */
  @Tag("slow")
  @Test
  void aShortRunAtAShortStepHasForgottenItsStart() {
    Theory theory = new Theory(Systems.group("su3"), new CubicLattice());
    double exact =
        theory.truncate(Truncation.balanced(7)).vacuum(0.5, new NewtonKrylov()).plaquette();
    assertAgrees(
        scalar(theory).size(3).step(0.03).precision(0.9).run(Coupling.ofX(theory, 0.5)).plaquette(),
        exact,
        0.002);
  }

  /** Two cells of three links and three sites, in cycles of two sweeps with six passes. */
  @Test
  void theLinkUpdatesIncludeTheThermalisationOfEveryChain() {
    SimulatedPoint point =
        scalar(TRIANGLES)
            .size(2)
            .step(0.1)
            .slices(64)
            .chains(3)
            .precision(0.9)
            .run(Coupling.ofX(TRIANGLES, 1));
    assertThat(point.linkUpdates())
        .isEqualTo((point.measurements() + 3 * 48.0) * 2 * 2 * (3 * 6 * 64 + 3 * 16));
  }

  @Test
  void theNumberOfThreadsChangesNoBit() {
    Callable<SimulatedPoint> job =
        () -> scalar(TRIANGLES).size(2).precision(0.2).run(Coupling.ofX(TRIANGLES, 1));
    SimulatedPoint one = new ForkJoinPool(1).submit(job).join();
    assertThat(new ForkJoinPool(5).submit(job).join()).isEqualTo(one);
    assertThat(
            scalar(TRIANGLES)
                .size(2)
                .precision(0.2)
                .seed(2)
                .run(Coupling.ofX(TRIANGLES, 1))
                .plaquette())
        .isNotEqualTo(one.plaquette());
  }

  @Tag("slow")
  @Test
  void aStoredRunIsResumedAndRefinedWithoutChangingAnyResult() {
    Coupling coupling = Coupling.ofX(TRIANGLES, 1);
    AtomicInteger blocks = new AtomicInteger();
    BiFunction<Double, Integer, SimulatedPoint> stored =
        (precision, killedAfter) -> {
          blocks.set(0);
          return scalar(TRIANGLES)
              .size(2)
              .precision(precision)
              .with(BuildOptions.defaults().with(new TableCache(folder, Assertions::fail)))
              .runningOn(
                  (tasks, sink) ->
                      IntStream.range(0, tasks.size())
                          .forEach(
                              k -> {
                                if (blocks.incrementAndGet() > killedAfter) {
                                  throw new IllegalStateException("killed");
                                }
                                sink.accept(k, tasks.get(k).run());
                              }))
              .run(coupling);
        };
    SimulatedPoint rough = scalar(TRIANGLES).size(2).precision(0.2).run(coupling);
    stored.apply(0.2, Integer.MAX_VALUE);
    int whole = blocks.get();
    forget(file -> true);
    assertThatThrownBy(() -> stored.apply(0.2, 17)).hasMessage("killed");
    assertThat(stored.apply(0.2, Integer.MAX_VALUE)).isEqualTo(rough);
    assertThat(blocks.get() + 17).isEqualTo(whole);
    // A lost field is made again from the start, and a lost round from the field before it.
    forget(file -> file.equals("chain-0.part") || file.equals("chain-1-round-2.part"));
    SimulatedPoint fine = stored.apply(0.015, Integer.MAX_VALUE);
    assertThat(fine).isEqualTo(scalar(TRIANGLES).size(2).precision(0.015).run(coupling));
    assertThat(fine.measurements()).isGreaterThan(rough.measurements());
    assertThat(stored.apply(0.2, 0)).isEqualTo(rough);
  }

  private void forget(Predicate<String> names) {
    Arrays.stream(folder.toFile().listFiles())
        .flatMap(run -> Arrays.stream(run.listFiles()))
        .filter(file -> names.test(file.getName()))
        .forEach(File::delete);
  }

  @Test
  void whatCannotBeMetIsRefusedWithAnEstimate() {
    Theory theory = new Theory(new Su2(), new SquareLattice());
    Coupling coupling = Coupling.ofX(theory, 2);
    for (SimulationRequest request :
        List.of(
            scalar(theory).precision(1e-6),
            scalar(theory).size(5000),
            scalar(theory).step(1e-7),
            scalar(theory).step(5))) {
      assertThatThrownBy(() -> request.run(coupling))
          .isInstanceOf(OutOfReach.class)
          .hasMessageMatching(".* would take (about \\d|over a century).*");
    }
    assertThatThrownBy(() -> scalar(theory).size(4).potential(List.of(3)).run(coupling))
        .hasMessageContaining("it would take size 6");
  }

  @Test
  void aSmallVolumeAndACoarseStepAreNamed() {
    Theory theory = new Theory(new Su2(), new SquareLattice());
    assertThat(
            scalar(theory)
                .size(3)
                .step(0.15)
                .precision(0.2)
                .run(Coupling.ofX(theory, 2))
                .warnings())
        .anyMatch(warning -> warning.contains("size 3 is too small"))
        .anyMatch(warning -> warning.contains("step 0.15 is coarse"));
  }

  @Tag("slow")
  @Test
  void aboutTwoThirdsOfManySeedsLieWithinOneError() {
    double[] exact = Systems.exactSu2Triangle(1);
    List<SimulatedPoint> points =
        IntStream.range(0, 120)
            .mapToObj(
                seed ->
                    scalar(TRIANGLES)
                        .size(2)
                        .seed(seed)
                        .precision(0.03)
                        .run(Coupling.ofX(TRIANGLES, 1)))
            .toList();
    List<Function<SimulatedPoint, Value>> quantities =
        List.of(
            SimulatedPoint::energyPerPlaquette,
            SimulatedPoint::plaquette,
            point -> point.lowestGap().orElseThrow());
    for (int k = 0; k < exact.length; k++) {
      double value = exact[k];
      double share =
          points.stream()
                  .map(quantities.get(k))
                  .filter(found -> Math.abs(found.value() - value) < found.error())
                  .count()
              / (double) points.size();

      assertThat(share).as("share of quantity " + k).isBetween(0.56, 0.8);
    }
  }

  /** The lightest E- of SU(3) has a link in the antitriplet between two plaquettes. */
  @Tag("slow")
  @Test
  void aSectorWhoseLightestStateNoOperatorHasGivesOnlyABound() {
    Theory theory = new Theory(Systems.group("su3"), new SquareLattice());
    SimulatedPoint point =
        new SimulationRequest(theory)
            .sectors(List.of(theory.sector("A2-"), theory.sector("E-")))
            .size(4)
            .step(0.075)
            .precision(0.3)
            .run(Coupling.ofX(theory, 0.5));
    assertThat(point.gap(theory.sector("E-")).orElseThrow().is(Mark.UPPER_BOUND)).isTrue();
    assertThat(point.gap(theory.sector("A2-")).orElseThrow().is(Mark.UPPER_BOUND)).isFalse();
  }

  /**
   * Ordered links are a local minimum of this potential, which is lowest at the rest of the centre.
   */
  @Tag("slow")
  @Test
  void chainsThatAreStuckInDifferentMinimaGiveNoVerdict() {
    Theory theory =
        new Theory(
            Systems.group("su3"), new SquareLattice(), Map.of("adjoint", 3.0, "plaquette", -0.4));
    SimulatedPoint point =
        scalar(theory).size(4).step(0.02).precision(0.3).run(Coupling.ofX(theory, 2));
    assertThat(point.details().conclusive()).isFalse();
    assertThat(point.warnings()).anyMatch(warning -> warning.contains("random"));
  }

  @Test
  void anotherObservableKeepsWhatWasMeasured() {
    Theory theory = new Theory(new Su2(), Systems.ladder());
    Coupling coupling = Coupling.ofX(theory, 0.5);
    SimulationRequest request =
        scalar(theory)
            .size(4)
            .step(0.1)
            .precision(0.2)
            .with(BuildOptions.defaults().with(new TableCache(folder, Assertions::fail)));
    SimulatedPoint before = request.run(coupling);
    Set<String> runs = Set.of(folder.toFile().list());

    SimulatedPoint after = request.loops(List.of(new WilsonLoop(1, 2))).run(coupling);

    assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(runs);
    assertThat(after.measurements()).isGreaterThan(before.measurements());
    assertThat(after.point().values().get(new Observable.Loop(new WilsonLoop(1, 2))).value())
        .isBetween(0.0, after.plaquette().value());
  }

  @Test
  void aGivenLatticeThatTheGlueballFillsNeedsNoPilot() {
    Theory theory = new Theory(new Su2(), new SquareLattice());
    Set<EnsembleSettings> run = new HashSet<>();
    SimulationRequest request =
        scalar(theory)
            .size(4)
            .step(0.1)
            .precision(0.5)
            .runningOn(
                (tasks, sink) -> {
                  tasks.forEach(task -> run.add((EnsembleSettings) task.chains().settings()));
                  ChainRunner.LOCAL.run(tasks, sink);
                });
    SimulatedPoint afterPilot = request.run(Coupling.ofX(theory, 1));
    assertThat(run).extracting(EnsembleSettings::purpose).contains(EnsembleSettings.Purpose.PILOT);
    run.clear();

    assertThat(request.slices(afterPilot.slices()).run(Coupling.ofX(theory, 1)))
        .isEqualTo(afterPilot);
    assertThat(run)
        .extracting(EnsembleSettings::purpose)
        .containsExactly(EnsembleSettings.Purpose.RESULT);
  }

  @Test
  void theMovingTorelonIsMeasuredOnceADataFileAsksForIt() {
    Theory theory = new Theory(new Su2(), new SquareLattice());
    Coupling coupling = Coupling.ofX(theory, 1);
    SimulationRequest request =
        scalar(theory)
            .size(4)
            .step(0.1)
            .slices(32)
            .precision(0.5)
            .with(BuildOptions.defaults().with(new TableCache(folder, Assertions::fail)));
    request.run(coupling);
    double[] means =
        request
            .keepingBins()
            .run(coupling)
            .details()
            .bins()
            .get("step0/movingTorelon/means")
            .values();
    assertThat(means[0]).isNaN();
    assertThat(means[means.length - 1]).isFinite();
  }
}
