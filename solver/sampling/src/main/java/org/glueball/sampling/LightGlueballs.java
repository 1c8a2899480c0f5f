package org.glueball.sampling;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.Sector;
import org.jspecify.annotations.Nullable;

/**
 * The lowest gaps that a threshold takes, in sectors that a run was not asked for. Other than the
 * scalar's they come from a short run of their own.
 */
final class LightGlueballs {
  private static final int CHAINS = 2;

  private final SimulationPlan plan;
  private final EnsembleSettings coarse;
  private final double scalar;
  private final BuildOptions options;
  private final ChainRunner runner;
  private final Instant deadline;
  private @Nullable MarkovRun shortRun;

  LightGlueballs(
      SimulationPlan plan,
      MarkovRun main,
      BuildOptions options,
      ChainRunner runner,
      Instant deadline) {
    this.plan = plan;
    this.options = options;
    this.runner = runner;
    this.deadline = deadline;
    coarse = main.ensembles().get(main.ensembles().size() - 1).settings();
    scalar = lowestGap(main, plan.sampled().scalar()).orElse(plan.scales().freeGap());
  }

  /**
   * Where time or signal is lacking the scalar stands in, which puts a threshold at its earliest.
   */
  double lowestGap(Sector sector) {
    if (sector.isScalar() || !shortRun().isLongEnough()) {
      return scalar;
    }
    return lowestGap(shortRun(), sector).orElse(scalar);
  }

  private Optional<Double> lowestGap(MarkovRun run, Sector sector) {
    return new Estimators(run, plan.scales()).level(sector, 0).map(fit -> fit.energy().value());
  }

  private MarkovRun shortRun() {
    if (shortRun == null) {
      List<String> sectors =
          plan.sampled().theory().threshold().lightSectors().stream().map(Sector::name).toList();
      EnsembleSettings settings =
          new EnsembleSettings(
              coarse.x(),
              coarse.size(),
              coarse.step(),
              coarse.stride(),
              coarse.slices(),
              sectors,
              List.of(),
              List.of(),
              coarse.seed(),
              coarse.reach());
      shortRun =
          new MarkovRun(
              List.of(new Ensemble(plan.sampled(), settings)),
              CHAINS,
              options.cache(),
              runner,
              ", for the thresholds");
      shortRun.advanceToFirstVerdict(deadline, options.progress(), plan.task() + ", thresholds");
    }
    return shortRun;
  }
}
