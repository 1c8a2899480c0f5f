package org.glueball.sampling;

import java.util.List;
import org.glueball.analysis.Numerals;
import org.glueball.engine.BuildOptions;

/** The simulation of one coupling: finds the size, and runs until the precision is met. */
record Simulation(SimulationPlan plan, BuildOptions options, ChainRunner runner) {
  /**
   * A run gives up at this multiple of its estimate, since a heavy level may never show a signal.
   */
  static final double PATIENCE = 40;

  private static final int MOST_PILOTS = 4;

  SimulatedPoint run() {
    plan.check();
    double precision = plan.wishes().precision();
    double gap = plan.wishes().size().isPresent() ? plan.scales().freeGap() : pilot();
    int size = plan.size(gap);
    Effort effort = plan.effort(size, gap);
    plan.require(effort);
    List<EnsembleSettings> settings = plan.settings(size);
    MarkovRun run = start(settings);
    Readout readout = new Readout(plan, run);
    double error = Double.POSITIVE_INFINITY;
    while (!run.hasVerdict()
        || (error > precision && run.measurements() < PATIENCE * effort.measurements())) {
      boolean known = Double.isFinite(error);
      double needed =
          known ? run.measurements() * Math.pow(error / precision, 2) : effort.measurements();
      options
          .progress()
          .report(
              plan.task() + (known ? ": error " + Numerals.digits(100 * error, 2) + "%" : ""),
              run.measurements(),
              Math.max(run.measurements() + 1, (long) needed));
      run.advance();
      error = run.hasVerdict() ? readout.error() : error;
    }
    options.progress().report(plan.task(), run.measurements(), run.measurements());
    return readout.point(settings);
  }

  /**
   * Short runs at the coarsest step, on ever larger lattices until one is large enough for its own
   * scalar gap.
   */
  private double pilot() {
    Scales scales = plan.scales();
    double gap = scales.freeGap();
    int size = 0;
    for (int pilots = 0; pilots < MOST_PILOTS && scales.sizeFor(gap) > 1.15 * size; pilots++) {
      size = scales.sizeFor(gap);
      plan.require(plan.effort(size, gap));
      MarkovRun run = start(List.of(plan.pilotSettings(size)));
      for (int round = 0; !run.hasVerdict(); round++) {
        options
            .progress()
            .report(plan.task() + ", size " + size, round, Schedule.FIRST_VERDICT + 1);
        run.advance();
      }
      gap = run.gap(0).map(found -> found.energy().value()).orElse(gap);
    }
    return gap;
  }

  private MarkovRun start(List<EnsembleSettings> settings) {
    return new MarkovRun(
        settings.stream().map(one -> new Ensemble(plan.theory(), plan.hamiltonian(), one)).toList(),
        options.cache(),
        runner);
  }
}
