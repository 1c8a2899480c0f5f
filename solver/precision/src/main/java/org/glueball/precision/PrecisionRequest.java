package org.glueball.precision;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.LevelChoice;
import org.glueball.api.Refusal;
import org.glueball.api.Settings;
import org.glueball.api.SolverStrategy;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.Progress;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.engine.WilsonLoop;
import org.glueball.internal.numeric.Deadline;
import org.glueball.method.CoupledClusterMethod;
import org.glueball.method.Question;
import org.glueball.method.Results;
import org.glueball.sampling.Effort;
import org.glueball.smeared.SmearedMethod;
import org.glueball.theory.ChainRunner;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.Numerals;

/**
 * Levels or a potential to a relative error, by whichever method is the cheapest at each coupling.
 *
 * <pre>{@code
 * List<PrecisePoint> points = new PrecisionRequest(theory, 0.02, new NewtonKrylov())
 *     .levels(LevelChoice.atRest(theory, "0++")).compute(couplings);
 * }</pre>
 *
 * <p>Each method changes this request and returns it. For one thread.
 */
public final class PrecisionRequest {
  private static final Duration PATIENCE = Duration.ofDays(4);

  private final Theory theory;
  private final double precision;
  private final SolverStrategy strategy;
  private final Map<Goal, OrderSearch> searches = new HashMap<>();
  private Settings settings = Settings.DEFAULTS;
  private BuildOptions options = BuildOptions.defaults();
  private ChainRunner runner = ChainRunner.LOCAL;
  private LevelChoice levels;
  private boolean lowestOnly = true;
  private List<WilsonLoop> loops = List.of();
  private List<Integer> distances = List.of();
  private long seed = 1;
  private Optional<Duration> time = Optional.empty();

  /**
   * The two ways to one coupling, before anything is solved.
   *
   * @param truncation the first to be tried
   * @param simulation what the path integral is expected to take, should no order do; empty if it
   *     does not apply
   */
  public record Prospects(Coupling coupling, Truncation truncation, Optional<Effort> simulation) {}

  /** Starts with every sector at rest, of which the lowest gap must meet the precision. */
  public PrecisionRequest(GaugeTheory theory, double precision, SolverStrategy strategy) {
    if (!(precision > 0 && precision < 1)) {
      throw new Refusal("a relative error lies between 0 and 1, not at " + precision);
    }
    this.theory = Theory.of(theory);
    this.precision = precision;
    this.strategy = strategy;
    levels = LevelChoice.atRest(theory);
  }

  /** Chooses levels that must all meet the precision. */
  public PrecisionRequest levels(LevelChoice wanted) {
    lowestOf(wanted);
    lowestOnly = false;
    return this;
  }

  /** Chooses levels of which the lowest must. */
  public PrecisionRequest lowestOf(LevelChoice wanted) {
    if (wanted.isPath()) {
      throw new Refusal("a band along a path takes a fixed order");
    }
    levels = wanted;
    lowestOnly = true;
    return this;
  }

  /** Adds mean Wilson loops, with what error they have. */
  public PrecisionRequest loops(List<WilsonLoop> wanted) {
    loops = List.copyOf(wanted);
    return this;
  }

  /** Adds the static potential, which must then meet the precision in place of the levels. */
  public PrecisionRequest potential(List<Integer> wanted) {
    distances = wanted.stream().distinct().sorted().toList();
    return this;
  }

  /** Sets the seed of any simulation. */
  public PrecisionRequest seed(long value) {
    seed = value;
    return this;
  }

  /** Stops at about this time with the best that is known. */
  public PrecisionRequest within(Duration limit) {
    time = Optional.of(limit);
    return this;
  }

  /** Tunes the strategy. */
  public PrecisionRequest with(Settings values) {
    settings = values;
    return this;
  }

  /** Says how tables and chains are kept, and who hears of the progress. */
  public PrecisionRequest with(BuildOptions build) {
    options = build;
    return this;
  }

  /** Says where chains run. */
  public PrecisionRequest runningOn(ChainRunner place) {
    runner = place;
    return this;
  }

  /** Returns the forecast for some couplings, within seconds. */
  public List<Prospects> forecast(List<Coupling> couplings) {
    Truncation first = search().first();
    Refinement refinement = refinement();
    return couplings.stream()
        .map(coupling -> new Prospects(coupling, first, refinement.effort(coupling)))
        .toList();
  }

  /**
   * Returns a point for each coupling. One that misses the precision says so, and is no exception.
   */
  public List<PrecisePoint> compute(List<Coupling> couplings) {
    return results(couplings).details();
  }

  /** Returns the same points in the model that all methods share, with their marks. */
  public Results<List<PrecisePoint>> results(List<Coupling> couplings) {
    Optional<Instant> deadline = time.map(Instant.now()::plus);
    Instant end = deadline.orElse(Instant.MAX);
    List<Coupling> distinct = couplings.stream().distinct().toList();
    Map<Coupling, OrderSearch.Reached> reached =
        search().run(distinct, truncation -> method(truncation, end), this::simulationSeconds, end);
    Map<Coupling, BestValues> found = new HashMap<>();
    for (Coupling coupling : distinct) {
      int left = distinct.size() - found.size();
      Optional<Instant> share =
          deadline.map(last -> Instant.now().plus(Deadline.share(last, left)));
      BestValues byOrders =
          BestValues.of(goal(), coupling, Optional.ofNullable(reached.get(coupling)));
      SmearedChoice smeared =
          new SmearedChoice(
              goal(),
              new SmearedMethod(SmearedMethod.USUAL_ORDER).seeded(seed, options).runningOn(runner));
      found.put(
          coupling,
          refinement().run(smeared.run(byOrders, simulationSeconds(coupling), share), share));
    }
    List<BestValues> best = couplings.stream().map(found::get).toList();
    List<String> warnings =
        Stream.concat(
                best.stream().flatMap(one -> one.warnings().stream()),
                shortfalls(best, false).stream())
            .distinct()
            .toList();
    return new Results<>(
        best.stream().map(BestValues::point).toList(),
        warnings,
        shortfalls(best, true),
        best.stream().map(BestValues::details).toList());
  }

  private static List<String> shortfalls(List<BestValues> points, boolean outOfReach) {
    List<String> lines = new ArrayList<>();
    for (BestValues point : points) {
      String start = "x = " + Numerals.plain(point.coupling().x()) + " misses the precision: ";
      point
          .shortfall()
          .filter(shortfall -> shortfall.outOfReach() == outOfReach)
          .ifPresent(shortfall -> lines.add(start + shortfall.message()));
    }
    return lines;
  }

  /** An order that runs past the deadline is given up when it next reports its progress. */
  private CoupledClusterMethod method(Truncation truncation, Instant end) {
    Deadline deadline = new Deadline(end).plusSeconds(2);
    Progress watched =
        (task, done, total) -> {
          deadline.check();
          options.progress().report(task, done, total);
        };
    return new CoupledClusterMethod(truncation, strategy, settings, options.reportingTo(watched));
  }

  private double simulationSeconds(Coupling coupling) {
    double expected =
        refinement()
            .effort(coupling)
            .map(Effort::processorSeconds)
            .orElse(Double.POSITIVE_INFINITY);
    return Math.min((double) PATIENCE.toSeconds(), expected);
  }

  private Goal goal() {
    return new Goal(
        new Question(theory, List.of(), levels, loops, distances), precision, lowestOnly);
  }

  /** A search counts the terms of low orders, which the forecast and the run share. */
  private OrderSearch search() {
    return searches.computeIfAbsent(goal(), OrderSearch::new);
  }

  private Refinement refinement() {
    return new Refinement(
        goal(), request -> request.seed(seed).with(options).runningOn(runner).atMost(PATIENCE));
  }
}
