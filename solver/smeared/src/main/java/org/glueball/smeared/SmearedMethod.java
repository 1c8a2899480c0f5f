package org.glueball.smeared;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.glueball.analysis.Coupling;
import org.glueball.api.FiniteGroup;
import org.glueball.api.Refusal;
import org.glueball.api.Settings;
import org.glueball.api.SolverStrategy;
import org.glueball.engine.Sector;
import org.glueball.internal.numeric.Deadline;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Question;
import org.glueball.method.Results;
import org.glueball.method.SpectrumMethod;
import org.glueball.method.Value;
import org.glueball.smeared.internal.basis.Ladder;
import org.glueball.smeared.internal.chain.Sums;
import org.glueball.theory.ChainRunner;
import org.glueball.theory.Numerals;
import org.glueball.theory.RunContext;

/**
 * The two equations of Schütte, Zheng and Hamer (hep-lat/9603026), in a basis of smeared loops and
 * projected with the vacuum's own weight exp(2S). That carries them to weak coupling. The means are
 * taken by hybrid Monte Carlo on a periodic lattice.
 *
 * <p>The cost grows like the volume times the square of the glueball's size. It takes Lie groups,
 * and no static charges.
 *
 * @param order from 1 to {@link #HIGHEST_ORDER}; a higher one has more functions and more samples
 * @param size the cells in each direction; if empty, as many as the glueball needs
 * @param time for all couplings together; what one leaves over goes to the rest
 * @param solver solves the vacuum equations of each sample; if empty, each sample gives one Newton
 *     step
 */
public record SmearedMethod(
    int order,
    OptionalInt size,
    long seed,
    RunContext context,
    Optional<Duration> time,
    Optional<SampleSolver> solver,
    ChainRunner runner)
    implements SpectrumMethod<Map<Coupling, SmearedPoint>> {
  /** Its name in results. */
  public static final String NAME = "smeared";

  /** The order that is taken if none is given. */
  public static final int USUAL_ORDER = 3;

  /** The highest order. */
  public static final int HIGHEST_ORDER = Ladder.HIGHEST;

  /** The size that the scalar turns out to need may exceed the expected one by this factor. */
  private static final double LEEWAY = 1.25;

  private static final String NOT_CONVERGED = "not-converged";

  /** Fewer bins give no errors. */
  private static final int FEWEST_BINS = 12;

  /** Without a limit on the time, no coupling of more processor seconds is begun. */
  private static final double PATIENCE = 4 * 86_400;

  /** Refuses an order that there is not. */
  public SmearedMethod {
    if (order < 1 || order > HIGHEST_ORDER) {
      throw new Refusal("smeared loops have the orders 1 to " + HIGHEST_ORDER + ", not " + order);
    }
  }

  /** Chooses the size, takes the seed 1, and stores nothing. */
  public SmearedMethod(int order) {
    this(
        order,
        OptionalInt.empty(),
        1,
        RunContext.NONE,
        Optional.empty(),
        Optional.empty(),
        ChainRunner.LOCAL);
  }

  /** Returns the same on a lattice of some cells in each direction. */
  public SmearedMethod onSize(int cells) {
    return new SmearedMethod(order, OptionalInt.of(cells), seed, context, time, solver, runner);
  }

  /** Returns the same with other random numbers, and a place to store its rounds. */
  public SmearedMethod seeded(long other, RunContext place) {
    return new SmearedMethod(order, size, other, place, time, solver, runner);
  }

  /** Returns the same with a solver strategy. */
  public SmearedMethod solvedBy(SolverStrategy strategy, Settings settings) {
    return new SmearedMethod(
        order,
        size,
        seed,
        context,
        time,
        Optional.of(new SampleSolver(strategy, settings)),
        runner);
  }

  /** Returns the same with another place for its chains. */
  public SmearedMethod runningOn(ChainRunner place) {
    return new SmearedMethod(order, size, seed, context, time, solver, place);
  }

  /** Returns the same with another limit on the time. */
  public SmearedMethod within(Optional<Duration> limit) {
    return new SmearedMethod(order, size, seed, context, limit, solver, runner);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Optional<Obstacle> check(Question question) {
    try {
      for (Coupling coupling : question.couplings()) {
        Optional<Obstacle> obstacle = obstacle(plan(question, coupling));
        if (obstacle.isPresent()) {
          return obstacle;
        }
      }
      return Optional.empty();
    } catch (Refusal e) {
      return Obstacle.of(Obstacle.Kind.DOES_NOT_APPLY, e);
    }
  }

  private Optional<Obstacle> obstacle(Plan plan) {
    Cost cost = plan.cost();
    String job =
        "x = " + Numerals.plain(plan.lengths().x()) + " on " + plan.size() + " cells across ";
    double heap = (double) Runtime.getRuntime().maxMemory();
    if (cost.heapBytes() > heap) {
      return Optional.of(
          new Obstacle(
              Obstacle.Kind.TOO_LARGE,
              job
                  + "needs about "
                  + Numerals.bytes(cost.heapBytes())
                  + " of heap, and there are "
                  + Numerals.bytes(heap)));
    }
    if (cost.processorSeconds() > PATIENCE && time.isEmpty()) {
      return Optional.of(
          new Obstacle(
              Obstacle.Kind.TOO_SLOW,
              job
                  + "would take "
                  + Numerals.duration(cost.processorSeconds())
                  + " of processor time; take a lower order, or give a limit on the time"));
    }
    return Optional.empty();
  }

  private Plan plan(Question question, Coupling coupling) {
    question.requirePureGauge();
    if (question.theory().gaugeGroup() instanceof FiniteGroup) {
      throw new Refusal("smeared loops need derivatives, which a finite group does not have");
    }
    if (!question.distances().isEmpty()) {
      throw new Refusal("smeared loops give no static potential");
    }
    if (question.levels().followsBands()) {
      throw new Refusal(
          "smeared loops follow no band from rest; name the sectors of each momentum, or none");
    }
    return Plan.of(question, coupling, order, size);
  }

  @Override
  public Cost forecast(Question question) {
    return question.couplings().stream()
        .distinct()
        .map(coupling -> plan(question, coupling).cost())
        .reduce(new Cost(0, 0), Cost::then);
  }

  /** Returns the size with which a coupling is begun. One that the program chose may grow. */
  public int expectedSize(Question question, Coupling coupling) {
    return plan(question, coupling).size();
  }

  @Override
  public Results<Map<Coupling, SmearedPoint>> compute(Question question) {
    Optional<Instant> end = time.map(Instant.now()::plus);
    List<Coupling> distinct = question.couplings().stream().distinct().toList();
    Results<Map<Coupling, SmearedPoint>> results =
        new Results<>(
            new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>());
    List<Point> points = new ArrayList<>();
    for (Coupling coupling : distinct) {
      int left = distinct.size() - points.size();
      Deadline deadline =
          end.map(last -> new Deadline(Instant.now().plus(Deadline.share(last, left))))
              .orElse(Deadline.NONE);
      Optional<SmearedVacuum> last =
          results.details().values().stream()
              .reduce((earlier, later) -> later)
              .map(SmearedPoint::vacuum);
      Point point = solve(plan(question, coupling), coupling, last, deadline, results);
      if (point.status().equals(NOT_CONVERGED) && last.isPresent()) {
        // The S of another coupling must not cost a result.
        point = solve(plan(question, coupling), coupling, Optional.empty(), deadline, results);
      }
      if (!point.isOk()) {
        results
            .problems()
            .add("no result at x = " + Numerals.plain(coupling.x()) + ": " + point.message());
      }
      points.add(point.by(NAME));
    }
    question
        .couplings()
        .forEach(coupling -> results.points().add(points.get(distinct.indexOf(coupling))));
    return results;
  }

  /** Adds its details and warnings to the results. */
  private Point solve(
      Plan plan,
      Coupling coupling,
      Optional<SmearedVacuum> last,
      Deadline deadline,
      Results<Map<Coupling, SmearedPoint>> results) {
    SmearedRun run = new SmearedRun(plan, this, last);
    List<Sums> bins;
    try {
      OptionalDouble scalar = run.solve(deadline);
      if (scalar.isEmpty()) {
        return Point.failed(
            coupling,
            NOT_CONVERGED,
            solver.map(one -> one.strategy().name()).orElse("Newton steps")
                + " did not solve the vacuum equations of a sample");
      }
      double need = plan.lengths().sizeFor(scalar.getAsDouble());
      if (need > LEEWAY * plan.reach()) {
        Plan larger = Plan.needing(plan.question(), plan.lengths(), order, need, size);
        return obstacle(larger)
            .map(found -> Point.failed(coupling, Point.OUT_OF_REACH, found.message()))
            .orElseGet(() -> solve(larger, coupling, last, deadline, results));
      }
      bins = run.measure(deadline);
    } catch (Deadline.Passed stopped) {
      bins = List.of();
    } catch (Refusal tooLarge) {
      return Point.failed(coupling, Point.OUT_OF_REACH, tooLarge.getMessage());
    }
    if (bins.size() < FEWEST_BINS) {
      return Point.failed(
          coupling,
          Point.OUT_OF_REACH,
          "the time ran out before the errors were known; the same command goes on from the stored"
              + " rounds");
    }
    Analysis analysis = new Analysis(run, bins);
    Optional<String> failure = analysis.failure();
    if (failure.isPresent()) {
      return Point.failed(coupling, NOT_CONVERGED, failure.get());
    }
    Map<Observable, Value> values = analysis.values();
    results.details().put(coupling, analysis.details());
    boolean small = LEEWAY * plan.size() < plan.neededSize();
    values.replaceAll((observable, value) -> value.marked(Mark.SMALL_LATTICE, small));
    for (String warning : warnings(plan, bins.size(), small, values)) {
      results.warnings().add("at x = " + Numerals.plain(coupling.x()) + ", " + warning);
    }
    return Point.of(coupling, values);
  }

  private static List<String> warnings(
      Plan plan, int bins, boolean small, Map<Observable, Value> values) {
    List<String> warnings = new ArrayList<>();
    if (small) {
      warnings.add(
          "the values belong to a lattice that is small for the glueball, which needs a size of "
              + plan.neededSize());
    }
    if (bins < Plan.BATCHES * Plan.MEASURING_ROUNDS) {
      warnings.add(
          "the time ran out after "
              + bins / Plan.BATCHES
              + " of "
              + Plan.MEASURING_ROUNDS
              + " rounds, so the noise is larger");
    }
    List<String> empty =
        plan.question().levels().sectors().stream()
            .filter(sector -> !values.containsKey(Observable.Gap.of(sector, 0)))
            .map(Sector::name)
            .distinct()
            .toList();
    if (!empty.isEmpty()) {
      warnings.add("no loop of this order has the symmetry of " + String.join(", ", empty));
    }
    return warnings;
  }
}
