package org.glueball.sampling;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.glueball.analysis.Numerals;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.Sector;
import org.glueball.internal.chain.ChainFormat;
import org.glueball.internal.statistics.BinnedRun;
import org.glueball.sampling.EnsembleSettings.Purpose;
import org.glueball.sampling.internal.estimate.Estimators;
import org.glueball.sampling.internal.plan.CostEstimate;
import org.glueball.sampling.internal.plan.Expectation;
import org.glueball.sampling.internal.plan.LightGlueballs;
import org.glueball.sampling.internal.plan.Pilot;
import org.glueball.sampling.internal.plan.ShortRuns;
import org.glueball.sampling.internal.plan.Shortage;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.theory.Discretisation;

/**
 * The simulation of one coupling: a pilot finds the size, and the chains run until the precision is
 * met.
 */
record Simulation(SimulationPlan plan, BuildOptions options, ChainRunner runner, Instant deadline) {
  /**
   * A run gives up at this multiple of its forecast, since a heavy level may never show a signal.
   */
  static final double PATIENCE = 40;

  /** Starts that are still this many errors apart when the forecast is spent will not meet. */
  private static final double STUCK = 12;

  SimulatedPoint run() {
    LegacyAnswer legacy = new LegacyAnswer(plan, options.cache());
    Optional<SimulatedPoint> stored = legacy.point();
    if (stored.isPresent()) {
      return stored.get();
    }
    refuse(plan.check());
    legacy.notice().ifPresent(notice -> options.cache().orElseThrow().warnings().accept(notice));
    return fromEarlierChains().orElseGet(this::fromPresentChains);
  }

  /**
   * Finds the chains that release 1.2.0 stored for the same command, by way of its stored pilot.
   */
  private Optional<SimulatedPoint> fromEarlierChains() {
    int format = ChainFormat.EARLIER_VERSION;
    Optional<Expectation> expected =
        new Pilot(plan, shortRuns(Purpose.PILOT, format)).run(pilotSeconds());
    Optional<MarkovRun> found =
        expected.map(pilot -> mainRun(pilot, format)).filter(MarkovRun::hasStoredRound);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    // That release needed far more measurements for a precision, and all of them count.
    MarkovRun run = found.get();
    while (run.hasStoredRound()) {
      run.advance(deadline);
    }
    return Optional.of(sample(run, plan.effort(expected.orElseThrow())));
  }

  private SimulatedPoint fromPresentChains() {
    Expectation expected = pilot(pilotSeconds());
    CostEstimate effort = plan.effort(expected);
    refuse(plan.shortage(effort));
    return sample(mainRun(expected, ChainFormat.VERSION), effort);
  }

  private double pilotSeconds() {
    return plan.asked().mostSeconds() / 10;
  }

  /** Runs no pilot that would take more than some processor seconds. */
  Expectation pilot(double mostSeconds) {
    return new Pilot(plan, shortRuns(Purpose.PILOT, ChainFormat.VERSION))
        .run(mostSeconds)
        .orElseThrow(this::outOfTime);
  }

  static void refuse(Optional<Shortage> shortage) {
    if (shortage.isPresent()) {
      throw new OutOfReach(shortage.get());
    }
  }

  /** No chain is ever begun in an earlier format. */
  private ShortRuns shortRuns(Purpose purpose, int format) {
    return (lattice, sectors, task) -> {
      Ensemble ensemble = ensemble(lattice, sectors, purpose, format);
      MarkovRun run = new MarkovRun(List.of(ensemble), ShortRuns.CHAINS, options.cache(), runner);
      if ((format != ChainFormat.VERSION && !run.hasStoredRound())
          || !run.advanceToFirstVerdict(deadline, options.progress(), plan.task() + ", " + task)) {
        return Optional.empty();
      }
      return Optional.of(new ShortRuns.Measured(run.estimators(plan.scales()), run.measurements()));
    };
  }

  private MarkovRun mainRun(Expectation expected, int format) {
    List<Discretisation> lattices = plan.lattices(expected);
    List<Ensemble> ensembles =
        lattices.stream()
            .map(lattice -> ensemble(lattice, plan.measured(), Purpose.RESULT, format))
            .toList();
    return new MarkovRun(ensembles, plan.chains(lattices), options.cache(), runner);
  }

  private Ensemble ensemble(
      Discretisation lattice, List<Sector> sectors, Purpose purpose, int format) {
    boolean whole = purpose == Purpose.RESULT;
    return new Ensemble(
        plan.sampled(),
        new EnsembleSettings(
            plan.coupling().x(),
            lattice.size(),
            lattice.step(),
            lattice.stride(),
            lattice.slices(),
            sectors.stream().map(Sector::name).toList(),
            whole ? plan.asked().loopSides() : List.of(),
            whole ? plan.asked().distances() : List.of(),
            plan.asked().seed(),
            lattice.reach(),
            purpose,
            format));
  }

  /**
   * How far a run has come.
   *
   * @param needed the measurements that it is expected to take
   */
  private record Standing(boolean done, double needed, String state) {}

  private SimulatedPoint sample(MarkovRun run, CostEstimate effort) {
    boolean inTime = true;
    Standing standing = standing(run, effort);
    while (!standing.done() && inTime) {
      options
          .progress()
          .report(
              plan.task() + ": " + standing.state(),
              run.measurements(),
              Math.max(run.measurements() + 1, (long) standing.needed()));
      inTime = run.advance(deadline);
      standing = standing(run, effort);
    }
    options.progress().report(plan.task(), run.measurements(), run.measurements());
    if (run.measurements() == 0) {
      throw outOfTime();
    }
    Estimators found = run.estimators(plan.scales());
    List<Discretisation> lattices = run.lattices();
    LightGlueballs light =
        new LightGlueballs(
            plan,
            found,
            lattices.get(lattices.size() - 1),
            shortRuns(Purpose.THRESHOLDS, ChainFormat.VERSION));
    return new PointAssembly(plan, run, found, !inTime)
        .point()
        .withThresholds(plan.sampled().theory(), light::lowestGap);
  }

  private Standing standing(MarkovRun run, CostEstimate effort) {
    if (!run.isLongEnough()) {
      return new Standing(false, effort.measurements(), "size " + effort.size());
    }
    Estimators found = run.estimators(plan.scales());
    if (!found.partlyMeasured().stream().allMatch(found::has)) {
      return new Standing(false, 1.2 * run.measurements(), "measuring what the stored chains lack");
    }
    boolean givenUp = run.measurements() >= PATIENCE * effort.measurements();
    if (found.disagreement().isPresent()) {
      boolean stuck =
          found.disagreement().get().separation() > STUCK
              && run.measurements() >= 2 * effort.measurements();
      return new Standing(givenUp || stuck, 2 * effort.measurements(), "the starts disagree");
    }
    double time = found.binned().autocorrelationTime();
    int steps = run.ensembles().size();
    double forVerdict = BinnedRun.lengthNeeded(time, steps, run.chains()) * run.chains() * steps;
    double error = error(found);
    double forPrecision =
        Double.isFinite(error)
            ? run.measurements() * Math.pow(error / plan.asked().precision(), 2)
            : effort.measurements();
    String state =
        Double.isFinite(error) ? "error " + Numerals.digits(100 * error, 2) + "%" : "no signal yet";
    return new Standing(
        givenUp || (found.isConclusive() && error <= plan.asked().precision()),
        Math.max(forVerdict, forPrecision),
        found.isConclusive() ? state : "autocorrelation time " + Numerals.digits(time, 2));
  }

  /**
   * The relative error of the lowest gap asked for. A mere bound counts double, so that the run
   * looks further.
   */
  private double error(Estimators found) {
    List<Sector> reached = plan.asked().sectors().stream().filter(found::hasOperators).toList();
    if (reached.isEmpty()) {
      return 0;
    }
    // The scalar is lighter than every sector that holds no plaquette.
    return reached.stream()
        .filter(
            sector ->
                !reached.contains(plan.sampled().scalar())
                    || plan.sampled().shapes().isLight(sector.name()))
        .flatMap(sector -> found.level(sector, 0).stream())
        .min(Comparator.comparingDouble(fit -> fit.energy().value()))
        .map(fit -> (fit.upperBound() ? 2 : 1) * fit.energy().error() / fit.energy().value())
        .orElse(Double.POSITIVE_INFINITY);
  }

  private OutOfReach outOfTime() {
    return new OutOfReach(
        new Shortage(
            "at "
                + plan.task()
                + ", the time ran out before the first measurement; with a cache, the same command"
                + " goes on from here",
            "",
            false));
  }
}
