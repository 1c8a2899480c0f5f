package org.glueball.smeared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Waypoint;
import org.glueball.api.Refusal;
import org.glueball.api.Settings;
import org.glueball.engine.Momentum;
import org.glueball.engine.Progress;
import org.glueball.engine.TableCache;
import org.glueball.engine.Truncation;
import org.glueball.engine.WilsonLoop;
import org.glueball.internal.numeric.Deadline;
import org.glueball.internal.numeric.Vectors;
import org.glueball.method.CoupledClusterMethod;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Question;
import org.glueball.method.Results;
import org.glueball.method.Value;
import org.glueball.smeared.internal.estimate.Jackknife;
import org.glueball.smeared.internal.estimate.LevelEquations;
import org.glueball.strategies.Anderson;
import org.glueball.strategies.DenseNewton;
import org.glueball.strategies.NewtonKrylov;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.RunContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmearedMethodTest {
  private static final GaugeTheory SU2 = Theories.of("su2 square");

  private static SmearedMethod small(long seed, RunContext context) {
    return new SmearedMethod(1).onSize(4).seeded(seed, context);
  }

  private static Question ladder() {
    return Question.of(Theories.of("su2 ladder"), 0.5, "0++");
  }

  /**
   * The values of the balanced truncation are far more certain here, and share no code with these.
   */
  private static void assertAgreesWithTheTruncation(
      Question question, SmearedMethod method, int order) {
    Point smeared = method.compute(question).points().get(0);
    Point truncated =
        new CoupledClusterMethod(Truncation.balanced(order), new NewtonKrylov())
            .compute(question)
            .points()
            .get(0);
    assertThat(smeared.values()).containsOnlyKeys(truncated.values().keySet());
    smeared
        .values()
        .forEach(
            (observable, value) -> {
              Value other = truncated.values().get(observable);
              assertThat(value.value())
                  .as("%s", observable)
                  .isCloseTo(other.value(), within(2.5 * Math.hypot(value.error(), other.error())));
              assertThat(value.error())
                  .as("the uncertainty of %s", observable)
                  .isLessThan(0.1 * Math.abs(other.value()));
            });
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "su3 square, 0.7, 7",
    "u1 square, 0.3, 7",
    "so3 ladder, 0.15, 7",
    "su2 kagome, 0.15, 6",
    "su2 square links.x=1.5 rectangle=0.1 adjoint=0.1, 0.3, 8"
  })
  void atStrongCouplingItAgreesWithTheTruncation(String words, double x, int order) {
    GaugeTheory theory = Theories.of(words);
    assertAgreesWithTheTruncation(
        Question.of(theory, x, theory.scalar().name()), new SmearedMethod(2).onSize(5), order);
  }

  @Tag("slow")
  @Test
  void soDoMovingLevelsAndWilsonLoops() {
    GaugeTheory theory = Theories.of("su2 square");
    Momentum moving = Momentum.of(1.0 / 3, 0);
    Momentum corner = Momentum.of(0.5, 0.5);
    for (Momentum momentum : List.of(moving, corner)) {
      Question all =
          new Question(
              theory,
              List.of(Coupling.ofX(theory, 0.75)),
              LevelChoice.at(theory, List.of(Waypoint.of(momentum)), List.of(), 1),
              List.of(),
              List.of());
      String lightest =
          new CoupledClusterMethod(Truncation.additive(4), new NewtonKrylov())
              .compute(all)
              .points()
              .get(0)
              .lowestGap()
              .orElseThrow()
              .getKey()
              .sector();
      LevelChoice band =
          LevelChoice.at(theory, List.of(Waypoint.of(momentum)), List.of(lightest), 1);
      assertAgreesWithTheTruncation(
          new Question(theory, all.couplings(), band, List.of(new WilsonLoop(1, 2)), List.of()),
          new SmearedMethod(2),
          10);
    }
  }

  @Tag("slow")
  @Test
  void soDoesTheCubicLatticeWithItsLanczosStep() {
    assertAgreesWithTheTruncation(
        Question.of(Theories.of("su2 cubic"), 0.25, "E++"), new SmearedMethod(2), 6);
  }

  /** The F of order 1 is too poor for the tensor, whose gap the path integral gives as 5.50(2). */
  @Tag("slow")
  @Test
  void theLanczosStepTakesAPoorFTowardTheTrueGap() {
    Question question = Question.of(SU2, 2, "B1+");
    SmearedRun run =
        new SmearedRun(
            Plan.of(question, question.couplings().get(0), 4, OptionalInt.of(6)),
            new SmearedMethod(4),
            Optional.empty());
    assertThat(run.solve(Deadline.NONE)).isPresent();
    Jackknife jackknife = new Jackknife(run.measure(Deadline.NONE));
    LevelEquations poor = new LevelEquations(run.setup().bases(), 0, false, 1, jackknife.all());
    List<Value> found =
        jackknife.of(
            sums -> {
              LevelEquations.Solution lowest = poor.lowest(1, sums).get(0);
              return new double[] {lowest.gap(), lowest.fromLanczos()};
            });

    assertThat(found.get(1).value()).isLessThan(-4 * found.get(1).error());
    assertThat(found.get(0).value()).isGreaterThan(5.5 - 2 * found.get(0).error());
  }

  @Test
  void theEnergyLiesAboveTheTrueOneAndWithinItsUncertainty() {
    Question question = Question.of(SU2, 0.5, "0++");
    Results<Map<Coupling, SmearedPoint>> results = new SmearedMethod(1).compute(question);
    Value energy = results.points().get(0).values().get(Observable.Single.ENERGY);
    SmearedPoint details = results.details().get(question.couplings().get(0));
    double truth =
        new CoupledClusterMethod(Truncation.balanced(8), new NewtonKrylov())
            .compute(question)
            .points()
            .get(0)
            .values()
            .get(Observable.Single.ENERGY)
            .value();

    assertThat(energy.value())
        .isBetween(
            truth - 3 * details.noise().get(Observable.Single.ENERGY), truth + 2 * energy.error());
    assertThat(energy.error()).isLessThan(0.01 * Math.abs(truth));
    assertThat(details.meanWeight().value()).isCloseTo(1, within(4 * details.meanWeight().error()));
  }

  @Tag("slow")
  @Test
  void theSeedDecidesTheResultAndTheThreadsDoNot() throws InterruptedException, ExecutionException {
    ForkJoinPool single = new ForkJoinPool(1);
    List<Point> alone =
        single.submit(() -> small(1, RunContext.NONE).compute(ladder()).points()).get();
    single.shutdown();
    List<Point> shared = small(1, RunContext.NONE).compute(ladder()).points();
    assertThat(shared.get(0).values()).isNotEmpty().isEqualTo(alone.get(0).values());
    assertThat(small(2, RunContext.NONE).compute(ladder()).points().get(0).values())
        .isNotEqualTo(alone.get(0).values());
  }

  @Test
  void aRunThatWasStoppedGoesOnToTheSameValues(@TempDir Path folder) throws IOException {
    TableCache cache = new TableCache(folder, Assertions::fail);
    Progress stopping =
        (task, done, total) -> {
          if (2 * done > total) {
            throw new IllegalStateException("stopped");
          }
        };
    assertThatThrownBy(
            () -> small(1, new RunContext.Plain(Optional.of(cache), stopping)).compute(ladder()))
        .hasMessage("stopped");
    // One batch loses its links too, and must run its rounds again.
    Files.delete(folder.resolve(cache.list().get(0).key()).resolve("chain-2.part"));
    SmearedMethod stored = small(1, new RunContext.Plain(Optional.of(cache), Progress.NONE));
    Map<Observable, Value> whole =
        small(1, RunContext.NONE).compute(ladder()).points().get(0).values();

    assertThat(stored.compute(ladder()).points().get(0).values()).isNotEmpty().isEqualTo(whole);
    assertThat(stored.within(Optional.of(Duration.ZERO)).compute(ladder()).points().get(0).values())
        .isEqualTo(whole);
  }

  @Test
  void withoutTimeThereIsAStatusAndNoNumber() {
    Results<?> results =
        small(1, RunContext.NONE).within(Optional.of(Duration.ofSeconds(-1))).compute(ladder());
    assertThat(results.points().get(0).status()).isEqualTo(Point.OUT_OF_REACH);
    assertThat(results.points().get(0).values()).isEmpty();
    assertThat(results.problems()).singleElement().asString().contains("the time ran out");
  }

  @Test
  void whatItCannotDoIsRefusedWithTheCause() {
    SmearedMethod method = new SmearedMethod(2);
    Question question = Question.of(SU2, 1, "0++");
    LevelChoice moving =
        LevelChoice.at(SU2, List.of(Waypoint.of(Momentum.of(0.3, 0))), List.of(), 1);
    assertThat(method.check(question)).isEmpty();
    assertThat(method.check(Question.of(Theories.of("Z3 square"), 1)).orElseThrow().message())
        .contains("finite group");
    assertThat(method.check(Question.of(Theories.of("su2 cubic"), 5)).orElseThrow().message())
        .contains("at most 60");
    assertThat(new SmearedMethod(2).onSize(3).check(question).orElseThrow().message())
        .contains("a size from 4");
    assertThat(
            small(1, RunContext.NONE)
                .check(new Question(SU2, question.couplings(), moving, List.of(), List.of()))
                .orElseThrow()
                .message())
        .contains("multiples of 1/");
    assertThatThrownBy(() -> new SmearedMethod(5)).isInstanceOf(Refusal.class);
  }

  @Test
  void theStrategiesAgreeOnEverySampleAndFindTheVacuumOfTheNewtonSteps() {
    StrategyContest contest =
        new StrategyContest(
            Stream.of(new NewtonKrylov(), new DenseNewton(), new Anderson())
                .map(strategy -> new SampleSolver(strategy, Settings.DEFAULTS))
                .toList());
    Value solved =
        small(1, RunContext.NONE)
            .solvedBy(contest, Settings.DEFAULTS)
            .compute(ladder())
            .points()
            .get(0)
            .values()
            .get(Observable.Single.ENERGY);
    Value stepped =
        small(1, RunContext.NONE)
            .compute(ladder())
            .points()
            .get(0)
            .values()
            .get(Observable.Single.ENERGY);

    assertThat(contest.tallies())
        .allSatisfy(
            tally -> {
              assertThat(tally.solved()).isEqualTo(Plan.NEWTON_ROUNDS.size());
              assertThat(tally.deviation()).isLessThan(1e-6);
            });
    assertThat(solved.value()).isCloseTo(stepped.value(), within(2 * stepped.error()));
  }

  @Test
  void aStrategyThatFailsGivesAStatusAndNoNumber() {
    Point point =
        small(1, RunContext.NONE)
            .solvedBy(new DenseNewton(), new Settings(Map.of("max-unknowns", 2.0)))
            .compute(ladder())
            .points()
            .get(0);
    assertThat(point.status()).isEqualTo("not-converged");
    assertThat(point.values()).isEmpty();
  }

  @Test
  void aScanStartsNearerToTheVacuumThanASingleCouplingDoes() {
    Question question = ladder();
    SmearedVacuum before =
        small(1, RunContext.NONE)
            .compute(question)
            .details()
            .get(question.couplings().get(0))
            .vacuum();
    Coupling next = Coupling.ofX(question.theory(), 0.6);
    SmearedVacuum after =
        small(1, RunContext.NONE).compute(question.at(List.of(next))).details().get(next).vacuum();
    ToDoubleFunction<Optional<SmearedVacuum>> distance =
        last ->
            Vectors.norm(Vectors.sum(FirstGuess.of(after.setup(), last), -1, after.regularised()));

    assertThat(distance.applyAsDouble(Optional.of(before)))
        .isLessThan(0.5 * distance.applyAsDouble(Optional.empty()));
  }

  /** Another key would orphan the rounds that users have stored. */
  @Test
  void theKeyOfStoredRoundsStays(@TempDir Path folder) throws IOException {
    TableCache cache = new TableCache(folder, Assertions::fail);
    small(1, new RunContext.Plain(Optional.of(cache), Progress.NONE))
        .within(Optional.of(Duration.ZERO))
        .compute(ladder());
    assertThat(cache.list().get(0).key()).isEqualTo("e16ed1c2772fef9f8f2d67493455bbb6");
  }
}
