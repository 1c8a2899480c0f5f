package org.glueball.sampling;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.glueball.analysis.Numerals;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.Sector;
import org.glueball.internal.statistics.BinnedRun;

/**
 * The simulation of one coupling: a pilot finds the size, and the chains run until the precision is
 * met.
 */
record Simulation(SimulationPlan plan, BuildOptions options, ChainRunner runner) {
  /**
   * A run gives up at this multiple of its forecast, since a heavy level may never show a signal.
   */
  static final double PATIENCE = 40;

  SimulatedPoint run() {
    Instant deadline = plan.wishes().time().map(Instant.now()::plus).orElse(Instant.MAX);
    LegacyAnswer legacy = new LegacyAnswer(plan, options.cache());
    return legacy
        .point()
        .orElseGet(
            () -> {
              plan.check();
              legacy
                  .notice()
                  .ifPresent(notice -> options.cache().orElseThrow().warnings().accept(notice));
              return sample(
                  new Pilot(plan, options, runner, deadline).run(plan.wishes().mostSeconds() / 10),
                  deadline);
            });
  }

  private SimulatedPoint sample(Prospect prospect, Instant deadline) {
    Effort effort = plan.effort(prospect);
    Optional<OutOfReach> refusal = plan.refusal(effort);
    if (refusal.isPresent()) {
      throw refusal.get();
    }
    List<EnsembleSettings> settings = plan.settings(prospect);
    MarkovRun run =
        new MarkovRun(
            settings.stream().map(one -> new Ensemble(plan.sampled(), one)).toList(),
            plan.chains(settings),
            options.cache(),
            runner,
            "");
    double precision = plan.wishes().precision();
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
        Estimators found = new Estimators(run, plan.scales());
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
      throw outOfTime(plan);
    }
    LightGlueballs light = new LightGlueballs(plan, run, options, runner, deadline);
    return new PointAssembly(plan, run, !inTime)
        .point()
        .withThresholds(plan.sampled().theory(), light::lowestGap);
  }

  /**
   * The relative error of the lowest gap asked for. A mere bound counts double, so that the run
   * looks further.
   */
  private double error(Estimators found) {
    List<Sector> reached = plan.wishes().sectors().stream().filter(found::hasOperators).toList();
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

  static OutOfReach outOfTime(SimulationPlan plan) {
    return new OutOfReach(
        "at "
            + plan.task()
            + ", the time ran out before the first measurement; with a cache, the same command goes"
            + " on from here",
        false);
  }
}
