package org.glueball.sampling;

import java.util.Comparator;
import java.util.List;
import org.glueball.engine.Sector;
import org.glueball.internal.statistics.BinnedRun;
import org.glueball.internal.statistics.RunEstimates;
import org.glueball.sampling.internal.estimate.Estimators;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.theory.SampledTheory;
import org.glueball.theory.Numerals;

/**
 * Decides whether the chains of a result are long enough.
 *
 * @param effort what they were forecast to take
 * @param mayGrow whether to stop as soon as the lattice is certainly too small
 */
record StoppingRule(SimulationPlan plan, Effort effort, boolean mayGrow) {
  /**
   * A run gives up at this multiple of its forecast, since a heavy level may never show a signal.
   */
  static final double PATIENCE = 40;

  /** Starts that are still this many errors apart when the forecast is spent will not meet. */
  private static final double STUCK = 12;

  /**
   * How far a run has come.
   *
   * @param needed the measurements that it is expected to take
   */
  record Standing(boolean done, double needed, String state) {}

  Standing standing(MarkovRun run) {
    if (!run.isLongEnough()) {
      return new Standing(false, effort.measurements(), "size " + effort.size());
    }
    Estimators estimators = run.estimators(plan.scales());
    RunEstimates found = estimators.run();
    if (mayGrow && estimators.volumeAtBest().needsEnlarging()) {
      return new Standing(true, run.measurements(), "the lattice is too small");
    }
    if (!estimators.partlyMeasured().stream().allMatch(found::has)) {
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
    double error =
        plan.asked().forScale()
            ? estimators.noiseOfScale().map(noise -> 2 * noise).orElseGet(() -> error(found))
            : error(found);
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
  private double error(RunEstimates found) {
    List<Sector> reached =
        plan.asked().sectors().stream()
            .filter(sector -> found.hasOperators(SampledTheory.matrixOf(sector)))
            .toList();
    if (reached.isEmpty()) {
      return 0;
    }
    // The scalar is lighter than every sector that holds no plaquette.
    return reached.stream()
        .filter(
            sector -> !reached.contains(plan.sampled().scalar()) || plan.sampled().isLight(sector))
        .flatMap(sector -> found.level(SampledTheory.matrixOf(sector), 0).stream())
        .min(Comparator.comparingDouble(fit -> fit.energy().value()))
        .map(fit -> (fit.upperBound() ? 2 : 1) * fit.energy().error() / fit.energy().value())
        .orElse(Double.POSITIVE_INFINITY);
  }
}
