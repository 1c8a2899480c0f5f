package org.glueball.sampling.internal.plan;

import java.util.List;
import java.util.Optional;
import org.glueball.engine.Sector;
import org.glueball.internal.numeric.Memo;
import org.glueball.sampling.internal.estimate.Estimators;
import org.glueball.sampling.internal.theory.Discretisation;

/**
 * The lowest gaps that a threshold takes, in sectors that a run was not asked for. Other than the
 * scalar's they come from a short run of their own.
 */
public final class LightGlueballs {
  private final SimulationPlan plan;
  private final Discretisation lattice;
  private final double scalar;
  private final ShortRuns chains;
  private final Memo<Discretisation, Optional<ShortRuns.Measured>> shortRun = new Memo<>();

  /** Takes the main run, and its lattice at the longest step. */
  public LightGlueballs(
      SimulationPlan plan, Estimators main, Discretisation lattice, ShortRuns chains) {
    this.plan = plan;
    this.lattice = lattice;
    this.chains = chains;
    scalar = main.run().scalarGap();
  }

  /**
   * Where time or signal is lacking the scalar stands in, which puts a threshold at its earliest.
   */
  public double lowestGap(Sector sector) {
    if (sector.isScalar()) {
      return scalar;
    }
    List<Sector> light = plan.sampled().theory().threshold().lightSectors();
    return shortRun
        .get(lattice, () -> chains.run(lattice, light, "thresholds"))
        .flatMap(run -> run.estimators().run().gap(sector.name()))
        .orElse(scalar);
  }
}
