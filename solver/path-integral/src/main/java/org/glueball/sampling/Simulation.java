package org.glueball.sampling;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.engine.Sector;
import org.glueball.internal.chain.ChainFormat;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.observable.Findings;
import org.glueball.sampling.EnsembleSettings.Purpose;
import org.glueball.sampling.internal.assembly.PointAssembly;
import org.glueball.sampling.internal.estimate.Estimators;
import org.glueball.sampling.internal.estimate.RunLength;
import org.glueball.sampling.internal.plan.Expectation;
import org.glueball.sampling.internal.plan.LightGlueballs;
import org.glueball.sampling.internal.plan.Pilot;
import org.glueball.sampling.internal.plan.ShortRuns;
import org.glueball.sampling.internal.plan.Shortage;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.sampling.internal.theory.Volume;
import org.glueball.theory.ChainRunner;
import org.glueball.theory.Numerals;
import org.glueball.theory.RunContext;

/**
 * The simulation of one coupling: a pilot finds the size, and the chains run until the precision is
 * met. A size that the program chose is enlarged if the chains find it too small.
 */
record Simulation(SimulationPlan plan, RunContext options, ChainRunner runner, Instant deadline) {

  /**
   * A limit on the time is refused at once if the least run is forecast to take this many times as
   * long.
   */
  private static final double HOPELESS = 2;

  SimulatedPoint run() {
    refuse(plan.check());
    return fromEarlierChains()
        .or(
            () ->
                plan.guessWithoutPilot()
                    .filter(guess -> !hasRunAfterPilot())
                    .map(this::withoutPilot))
        .orElseGet(this::afterPilot);
  }

  /** Release 1.3.0 ran a pilot for every command, and the chains that followed it go on. */
  private boolean hasRunAfterPilot() {
    return storedPilot(ChainFormat.VERSION)
        .filter(pilot -> mainRun(pilot, ChainFormat.VERSION).hasStoredRound())
        .isPresent();
  }

  private Optional<Expectation> storedPilot(int format) {
    return new Pilot(plan, shortRuns(Purpose.PILOT, format, false)).run(pilotSeconds());
  }

  /** The chains start anew only if their first verdict asks for other slices or smearing. */
  private SimulatedPoint withoutPilot(Expectation guess) {
    MarkovRun run = mainRun(guess, ChainFormat.VERSION);
    refuse(plan.shortage(plan.effort(guess)).filter(Shortage::ofMemory));
    refuseTooShortATime(run);
    Optional<Expectation> found = firstVerdict(guess, run);
    if (run.measurements() == 0) {
      throw outOfTime();
    }
    return found
        .flatMap(
            expected ->
                finished(
                    expected,
                    plan.lattices(expected).equals(run.lattices())
                        ? run
                        : mainRun(expected, ChainFormat.VERSION)))
        .orElseGet(() -> point(run, false));
  }

  /** Returns nothing if the time ends first. Starts that disagree would feign a light scalar. */
  private Optional<Expectation> firstVerdict(Expectation guess, MarkovRun run) {
    if (!run.advanceToFirstVerdict(
        deadline, options.progress(), plan.task() + ", first measurements")) {
      return Optional.empty();
    }
    ShortRuns.Measured measured =
        new ShortRuns.Measured(run.estimators(plan.scales()), run.length());
    return guess
        .after(measured, measured.length().lattice(), plan.scales(), plan.asked().size())
        .filter(expected -> measured.estimators().run().disagreement().isEmpty())
        .or(() -> Optional.of(guess));
  }

  /**
   * Finds the chains that release 1.2.0 stored for the same command, by way of its stored pilot.
   */
  private Optional<SimulatedPoint> fromEarlierChains() {
    if (plan.asked().moves()) {
      return Optional.empty();
    }
    int format = ChainFormat.EARLIER_VERSION;
    Optional<Expectation> expected = storedPilot(format);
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
    boolean inTime = sample(run, plan.effort(expected.orElseThrow()), false);
    if (run.measurements() == 0) {
      throw outOfTime();
    }
    return Optional.of(point(run, inTime));
  }

  private SimulatedPoint afterPilot() {
    Ensemble first =
        ensemble(
            presentPilot().firstLattice(),
            List.of(plan.sampled().scalar()),
            Purpose.PILOT,
            ChainFormat.VERSION);
    refuseTooShortATime(new MarkovRun(List.of(first), ShortRuns.CHAINS, options.cache(), runner));
    List<ShortRuns.Measured> pilots = new ArrayList<>();
    ShortRuns kept =
        (lattice, sectors, task) -> {
          Optional<ShortRuns.Measured> measured =
              shortRuns(Purpose.PILOT).run(lattice, sectors, task);
          measured.ifPresent(pilots::add);
          return measured;
        };
    Optional<SimulatedPoint> found =
        new Pilot(plan, kept).run(pilotSeconds()).flatMap(this::onLargeEnoughLattice);
    if (found.isEmpty() && pilots.isEmpty()) {
      throw outOfTime();
    }
    return found.orElseGet(() -> ofPilot(pilots.get(pilots.size() - 1)));
  }

  private SimulatedPoint ofPilot(ShortRuns.Measured pilot) {
    return new PointAssembly(
            plan, pilot.estimators(), pilot.estimators().findings(false), pilot.length())
        .ofPilot(timeRanOut());
  }

  private Optional<SimulatedPoint> onLargeEnoughLattice(Expectation expected) {
    return finished(expected, mainRun(expected, ChainFormat.VERSION));
  }

  /** Returns nothing if the time ends before the first measurement. */
  private Optional<SimulatedPoint> finished(Expectation expected, MarkovRun run) {
    Effort effort = plan.effort(expected);
    refuse(plan.shortage(effort));
    boolean mayGrow = plan.asked().size().isEmpty();
    boolean inTime = sample(run, effort, mayGrow);
    if (run.measurements() == 0) {
      return Optional.empty();
    }
    if (mayGrow && inTime) {
      Estimators found = run.estimators(plan.scales());
      Volume volume = found.volume().needsEnlarging() ? found.volume() : found.volumeAtBest();
      if (volume.needsEnlarging()) {
        // If the time ends first, this lattice still answers, with its warning.
        return onLargeEnoughLattice(expected.enlarged(volume))
            .or(() -> Optional.of(point(run, false)));
      }
    }
    return Optional.of(point(run, inTime));
  }

  /** What an earlier run has stored may make any time enough. */
  private void refuseTooShortATime(MarkovRun first) {
    double seconds = (double) Duration.between(Instant.now(), deadline).toSeconds();
    if (plan.asked().time().isEmpty() || leastSeconds() < HOPELESS * Math.max(1, seconds)) {
      return;
    }
    if (!first.hasStoredRound()) {
      throw new OutOfReach(
          new Shortage(
              "at " + plan.task() + ", the time is too short: " + leastRun(),
              "Give it that time, a smaller size, or one step",
              false));
    }
  }

  /** The time on the clock up to the first measurements. */
  private double leastSeconds() {
    Optional<Expectation> direct = plan.guessWithoutPilot();
    Expectation expected = direct.orElseGet(() -> plan.guess(false));
    int threads = Math.max(Parallel.threads(), plan.cores());
    List<Discretisation> lattices = plan.lattices(expected);
    return (direct.isPresent() ? 0 : presentPilot().seconds(expected))
            / Math.min(threads, ShortRuns.CHAINS)
        + plan.secondsToFirstMeasurements(expected)
            / Math.min(threads, plan.chains(lattices) * lattices.size());
  }

  private String leastRun() {
    return "the least run takes about " + Numerals.duration(leastSeconds()) + " here";
  }

  private Pilot presentPilot() {
    return new Pilot(plan, shortRuns(Purpose.PILOT));
  }

  private double pilotSeconds() {
    return plan.asked().mostSeconds() / 10;
  }

  /** Runs no pilot that would take more than some processor seconds. */
  Expectation pilot(double mostSeconds) {
    Optional<Expectation> direct = plan.guessWithoutPilot();
    if (direct.isEmpty()) {
      return presentPilot().run(mostSeconds).orElseThrow(this::outOfTime);
    }
    boolean tooLong =
        plan.secondsToFirstMeasurements(direct.get()) > mostSeconds / 2
            || plan.shortage(plan.effort(direct.get())).filter(Shortage::ofMemory).isPresent();
    return tooLong
        ? direct.get()
        : firstVerdict(direct.get(), mainRun(direct.get(), ChainFormat.VERSION))
            .orElseThrow(this::outOfTime);
  }

  static void refuse(Optional<Shortage> shortage) {
    if (shortage.isPresent()) {
      throw new OutOfReach(shortage.get());
    }
  }

  private ShortRuns shortRuns(Purpose purpose) {
    return shortRuns(purpose, ChainFormat.VERSION, true);
  }

  private ShortRuns shortRuns(Purpose purpose, int format, boolean mayBegin) {
    return (lattice, sectors, task) -> {
      Ensemble ensemble = ensemble(lattice, sectors, purpose, format);
      MarkovRun run = new MarkovRun(List.of(ensemble), ShortRuns.CHAINS, options.cache(), runner);
      if ((!mayBegin && !run.hasStoredRound())
          || !run.advanceToFirstVerdict(deadline, options.progress(), plan.task() + ", " + task)) {
        return Optional.empty();
      }
      return Optional.of(new ShortRuns.Measured(run.estimators(plan.scales()), run.length()));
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
    return Ensemble.of(plan, lattice, sectors, purpose, format);
  }

  /** Advances the chains until they are done, and returns false if the time ends first. */
  private boolean sample(MarkovRun run, Effort effort, boolean mayGrow) {
    boolean inTime = true;
    StoppingRule rule = new StoppingRule(plan, effort, mayGrow);
    StoppingRule.Standing standing = rule.standing(run);
    while (!standing.done() && inTime) {
      options
          .progress()
          .report(
              plan.task() + ": " + standing.state(),
              run.measurements(),
              Math.max(run.measurements() + 1, (long) standing.needed()));
      inTime = run.advance(deadline);
      standing = rule.standing(run);
    }
    options.progress().report(plan.task(), run.measurements(), run.measurements());
    return inTime;
  }

  private SimulatedPoint point(MarkovRun run, boolean inTime) {
    Estimators found = run.estimators(plan.scales());
    RunLength length = run.length();
    LightGlueballs light =
        new LightGlueballs(plan, found, length.lattice(), shortRuns(Purpose.THRESHOLDS));
    String stop =
        inTime
            ? "the run was stopped after "
                + (int) StoppingRule.PATIENCE
                + " times the expected work"
            : "the time ran out";
    List<String> remarks =
        plan.asked().chains().isEmpty() && run.chains() > plan.usualChains(run.lattices())
            ? List.of(
                "the cluster's cores set the number of chains; "
                    + run.chains()
                    + " chains repeat this result elsewhere")
            : List.of();
    Findings findings = found.findings(found.run().isConclusive() && run.isLongEnough());
    return new PointAssembly(plan, found, findings, length)
        .point(
            light::lowestGap,
            stop,
            remarks,
            plan.asked().keepsBins() ? run.arrays(found.run().binned()) : Map.of());
  }

  private String timeRanOut() {
    return "the time ran out before the first measurement; "
        + leastRun()
        + ", and with a cache the same command goes on from here";
  }

  private OutOfReach outOfTime() {
    return new OutOfReach(new Shortage("at " + plan.task() + ", " + timeRanOut(), "", false));
  }
}
