package org.glueball.sampling;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.glueball.analysis.Numerals;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.Sector;
import org.glueball.internal.statistics.BinnedRun;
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

  SimulatedPoint run() {
    LegacyAnswer legacy = new LegacyAnswer(plan, options.cache());
    Optional<SimulatedPoint> stored = legacy.point();
    if (stored.isPresent()) {
      return stored.get();
    }
    refuse(plan.check());
    legacy.notice().ifPresent(notice -> options.cache().orElseThrow().warnings().accept(notice));
    return sample(pilot(plan.asked().mostSeconds() / 10));
  }

  /** Runs no pilot that would take more than some processor seconds. */
  Expectation pilot(double mostSeconds) {
    return new Pilot(plan, this::shortRun).run(mostSeconds).orElseThrow(this::outOfTime);
  }

  static void refuse(Optional<Shortage> shortage) {
    if (shortage.isPresent()) {
      throw new OutOfReach(shortage.get());
    }
  }

  private Optional<ShortRuns.Measured> shortRun(
      Discretisation lattice, List<Sector> sectors, String role, String task) {
    Ensemble ensemble = ensemble(lattice, sectors, List.of(), List.of());
    MarkovRun run =
        new MarkovRun(List.of(ensemble), ShortRuns.CHAINS, options.cache(), runner, ", " + role);
    if (!run.advanceToFirstVerdict(deadline, options.progress(), plan.task() + ", " + task)) {
      return Optional.empty();
    }
    return Optional.of(new ShortRuns.Measured(run.estimators(plan.scales()), run.measurements()));
  }

  private Ensemble ensemble(
      Discretisation lattice,
      List<Sector> sectors,
      List<List<Integer>> loops,
      List<Integer> distances) {
    List<String> names = sectors.stream().map(Sector::name).toList();
    return new Ensemble(
        plan.sampled(),
        new EnsembleSettings(
            plan.coupling().x(),
            lattice.size(),
            lattice.step(),
            lattice.stride(),
            lattice.slices(),
            names,
            loops,
            distances,
            plan.asked().seed(),
            lattice.reach()));
  }

  private SimulatedPoint sample(Expectation expected) {
    CostEstimate effort = plan.effort(expected);
    refuse(plan.shortage(effort));
    List<Discretisation> settings = plan.lattices(expected);
    List<Ensemble> ensembles = new ArrayList<>();
    for (Discretisation lattice : settings) {
      ensembles.add(
          ensemble(lattice, plan.measured(), plan.asked().loopSides(), plan.asked().distances()));
    }
    MarkovRun run = new MarkovRun(ensembles, plan.chains(settings), options.cache(), runner, "");
    double precision = plan.asked().precision();
    double needed = effort.measurements();
    String state = ": size " + effort.size();
    boolean inTime = true;
    for (boolean done = false; !done && inTime; ) {
      options
          .progress()
          .report(
              plan.task() + state,
              run.measurements(),
              Math.max(run.measurements() + 1, (long) needed));
      inTime = run.advance(deadline);
      if (run.isLongEnough()) {
        Estimators found = run.estimators(plan.scales());
        double error = error(found);
        double time = found.binned().autocorrelationTime();
        done =
            (found.binned().conclusive() && error <= precision)
                || run.measurements() >= PATIENCE * effort.measurements();
        needed =
            Math.max(
                Double.isFinite(error)
                    ? run.measurements() * Math.pow(error / precision, 2)
                    : needed,
                BinnedRun.lengthNeeded(time, settings.size(), run.chains())
                    * run.chains()
                    * settings.size());
        state =
            !found.binned().conclusive()
                ? ": autocorrelation time " + Numerals.digits(time, 2)
                : Double.isFinite(error)
                    ? ": error " + Numerals.digits(100 * error, 2) + "%"
                    : ": no signal yet";
      }
    }
    options.progress().report(plan.task(), run.measurements(), run.measurements());
    if (run.measurements() == 0) {
      throw outOfTime();
    }
    Estimators found = run.estimators(plan.scales());
    LightGlueballs light =
        new LightGlueballs(plan, found, settings.get(settings.size() - 1), this::shortRun);
    return new PointAssembly(plan, run, found, !inTime)
        .point()
        .withThresholds(plan.sampled().theory(), light::lowestGap);
  }

  /**
   * The relative error of the lowest gap asked for. A mere bound counts double, so that the run
   * looks further.
   */
  private double error(Estimators found) {
    List<Sector> reached = plan.asked().sectors().stream().filter(found::hasOperators).toList();
    // The scalar is lighter than every sector that holds no plaquette.
    return reached.isEmpty()
        ? 0
        : reached.stream()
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
