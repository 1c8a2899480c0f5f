package org.glueball.sampling;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.glueball.engine.Progress;
import org.glueball.internal.chain.ChainFormat;
import org.glueball.internal.observable.Findings;
import org.glueball.internal.statistics.BinnedRun;
import org.glueball.internal.statistics.RunEstimates;
import org.glueball.internal.statistics.Statistic;
import org.glueball.method.Observable;
import org.glueball.method.Value;
import org.glueball.sampling.internal.plan.RunSettings;
import org.glueball.sampling.internal.plan.Shortage;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.plan.ThermalPlan;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.theory.ChainRunner;
import org.glueball.theory.Numerals;
import org.glueball.theory.RunContext;

/**
 * The path integral of one coupling at temperatures above zero. Its trace holds the strings that
 * wind around the lattice too. Chains are stored and continued like those of a cold run. For one
 * thread.
 *
 * <pre>{@code
 * ThermalSimulation hot = new SimulationRequest(theory).thermal(Coupling.ofX(theory, 2));
 * Value loop = hot.at(0.9).value(Observable.Thermal.POLYAKOV_LOOP);
 * Value critical = hot.transition().temperature();
 * }</pre>
 */
public final class ThermalSimulation {

  /** A run gives up after this many cycles of each chain, at a precision of 3%. */
  private static final double MOST_CYCLES = 10_000;

  /**
   * A shorter chain can seem to have a short autocorrelation time only because it has not moved.
   */
  private static final int FEWEST_CYCLES = 160;

  /** Starts that still disagree after this many cycles are taken to sit in two phases. */
  private static final int STUCK = 1000;

  /** The precision of the cold run that tells the search where to look. */
  private static final double ROUGH = 0.08;

  private final SimulationPlan plan;
  private final ThermalPlan thermal;
  private final RunContext options;
  private final ChainRunner runner;

  private final BiFunction<SimulationPlan, Instant, SimulatedPoint> coldRuns;
  private Instant deadline;
  private OptionalInt pilotSize = OptionalInt.empty();

  ThermalSimulation(
      SimulationPlan plan,
      RunContext options,
      ChainRunner runner,
      Instant deadline,
      BiFunction<SimulationPlan, Instant, SimulatedPoint> coldRuns) {
    this.plan = plan;
    this.options = options;
    this.runner = runner;
    this.deadline = deadline;
    this.coldRuns = coldRuns;
    thermal = new ThermalPlan(plan);
    thermal.requireGroup();
    Simulation.refuse(plan.checkLattice());
  }

  /** Lets a limit on the time, or none, start anew. The size that a pilot found is kept. */
  public ThermalSimulation within(Optional<Duration> time) {
    deadline = time.map(Instant.now()::plus).orElse(Instant.MAX);
    return this;
  }

  /**
   * Returns what a temperature would take, on a size that is guessed unless it was fixed.
   *
   * @throws OutOfReach if that is too much
   */
  public Effort effort(double temperature) {
    return require(thermal.lattices(plan.size(plan.guess(false)), temperature));
  }

  private Effort require(List<Discretisation> lattices) {
    Effort effort = thermal.effort(lattices);
    Simulation.refuse(plan.shortage(effort));
    return effort;
  }

  /**
   * Simulates a temperature in units of H until the Polyakov loop has the precision. The size is
   * that of a cold run.
   */
  public ThermalPoint at(double temperature) {
    return sample(
        temperature,
        thermal.lattices(plan.asked().size().orElseGet(this::sizeByPilot), temperature),
        Verdict.FULL,
        point ->
            point.value(Observable.Thermal.POLYAKOV_LOOP).relativeError()
                / plan.asked().precision());
  }

  private int sizeByPilot() {
    if (pilotSize.isEmpty()) {
      Simulation cold =
          new Simulation(
              coldPlan(plan.asked().precision(), plan.asked().step()), options, runner, deadline);
      pilotSize = OptionalInt.of(plan.size(cold.pilot(plan.asked().mostSeconds() / 10)));
    }
    return pilotSize.getAsInt();
  }

  /**
   * Checks, at once, that there may be a transition, and returns what the cold run of the search
   * would take.
   *
   * @throws org.glueball.api.Refusal if the theory has none that the search can find
   */
  public Effort checkTransition() {
    FiniteSizeScaling.of(plan.sampled()).sizes(plan.asked().size(), 1);
    SimulationPlan cold = coldPlan(plan.asked().precision(), plan.asked().step());
    Simulation.refuse(cold.check());
    return cold.effort(cold.guess(false));
  }

  private SimulationPlan coldPlan(double precision, Optional<Double> step) {
    return new SimulationPlan(
        plan.sampled(),
        plan.coupling(),
        plan.asked().forScale(plan.sampled().scalar(), precision, step),
        plan.cores());
  }

  /**
   * Finds the transition. A size that was fixed is the largest of the three that it takes.
   *
   * @throws OutOfReach if it takes too much, or if there is none within about a factor of two of
   *     where the tension puts it
   */
  public Transition transition() {
    checkTransition();
    RunSettings asked = plan.asked();
    TransitionSearch search =
        new TransitionSearch(
            plan,
            this,
            coldRuns.apply(coldPlan(Math.max(ROUGH, asked.precision()), asked.step()), deadline));
    Value temperature = search.temperature();
    // The scale changes with the step, so it must be set at the step of the transition.
    SimulatedPoint cold =
        coldRuns.apply(
            coldPlan(
                asked.precision(),
                asked.step().map(given -> 1 / (search.slices() * temperature.value()))),
            deadline);
    Optional<Value> ratio = rootTension(cold).map(unit -> temperature.times(unit, -1));
    List<ThermalPoint> runs = search.runsWithPeaks();
    List<String> warnings = new ArrayList<>(cold.warnings());
    if (runs.stream().anyMatch(ThermalPoint::twoPhases)) {
      warnings.add(
          "at "
              + plan.task()
              + ", some chains stayed in the phase in which they started, as they do near a"
              + " first-order transition; the error covers those temperatures");
    }
    if (ratio.isEmpty()) {
      warnings.add(
          "at "
              + plan.task()
              + ", there is no T_c/sqrt(sigma), since the cold run has no speed of light or"
              + " tension; take a weaker coupling, or ask for more precision");
    }
    return new Transition(temperature, ratio, cold, runs, warnings);
  }

  /** Returns c sqrt(sigma a^2), from the two independent values that make the tension. */
  private Optional<Value> rootTension(SimulatedPoint cold) {
    if (cold.point().value(Observable.Single.TENSION).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Statistic.of(
                pair -> pair[1] * Math.sqrt(plan.scales().tension(pair[0], pair[1], cold.size())),
                Statistic.independent(cold.point().value(Observable.Single.TORELON).orElseThrow()),
                Statistic.independent(
                    cold.point().value(Observable.Single.SPEED_OF_LIGHT).orElseThrow()))
            .toValue());
  }

  /**
   * What it takes for a run to be conclusive.
   *
   * @param widening the factor on the errors
   * @param patience the cycles after which chains without a verdict are given up
   */
  record Verdict(int bins, double widening, double patience) {
    static final Verdict FULL = new Verdict(BinnedRun.FEWEST, 1, Double.POSITIVE_INFINITY);

    /**
     * So few bins miss rare excursions: over many seeds, Binder ratios scatter by up to 1.5 errors.
     */
    static Verdict brief(double patience) {
      return new Verdict(BinnedRun.FEWEST_EACH, 1.5, patience);
    }
  }

  /** Advances some chains until they are conclusive, and an error over its aim is at most 1. */
  ThermalPoint sample(
      double temperature,
      List<Discretisation> lattices,
      Verdict verdict,
      ToDoubleFunction<ThermalPoint> excess) {
    require(lattices);
    List<Ensemble> ensembles =
        lattices.stream()
            .map(
                lattice ->
                    Ensemble.of(
                        plan,
                        lattice,
                        List.of(),
                        EnsembleSettings.Purpose.THERMAL,
                        ChainFormat.VERSION))
            .toList();
    MarkovRun run = new MarkovRun(ensembles, thermal.chains(), options.cache(), runner);
    String task =
        plan.task()
            + ", T = "
            + Numerals.digits(temperature, 4)
            + ", size "
            + lattices.get(0).size();
    if (!run.advanceToFirstVerdict(deadline, Progress.NONE, task)) {
      throw outOfTime();
    }
    double most = MOST_CYCLES * Math.max(1, Math.pow(0.03 / plan.asked().precision(), 2));
    ThermalPoint point = point(temperature, run, verdict);
    while (!(point.conclusive() && excess.applyAsDouble(point) <= 1)
        && run.cycles()
            < (point.twoPhases()
                ? STUCK
                : point.conclusive() ? most : Math.min(verdict.patience(), most))) {
      double factor = Math.max(1.2, Math.min(100, Math.pow(excess.applyAsDouble(point), 2)));
      options.progress().report(task, run.cycles(), (long) (factor * (double) run.cycles()) + 1);
      if (!run.advance(deadline)) {
        break;
      }
      point = point(temperature, run, verdict);
    }
    options.progress().report(task, run.cycles(), run.cycles());
    return point;
  }

  private OutOfReach outOfTime() {
    return new OutOfReach(
        new Shortage(
            "at "
                + plan.task()
                + ", the time ran out; with a cache the same command goes on from here",
            "",
            false));
  }

  private static ThermalPoint point(double temperature, MarkovRun run, Verdict verdict) {
    RunEstimates means = run.thermalMeans(verdict.bins());
    boolean conclusive = means.isConclusive() && run.cycles() >= FEWEST_CYCLES;
    Findings findings = new Findings(means, conclusive);
    run.ensembles()
        .get(0)
        .measurements()
        .observables()
        .forEach(observable -> observable.estimate(findings));
    Map<Observable, Value> values = new LinkedHashMap<>(findings.values());
    values.replaceAll(
        (observable, value) ->
            Value.statistical(value.value(), verdict.widening() * value.error()));
    Discretisation coarse = run.length().lattice();
    return new ThermalPoint(
        temperature,
        coarse.size(),
        coarse.slices(),
        means.limit().steps(),
        values,
        conclusive,
        means.disagreement().isPresent());
  }
}
