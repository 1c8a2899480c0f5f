package org.glueball.sampling.internal.plan;

import java.util.List;
import java.util.Optional;
import org.glueball.engine.Sector;
import org.glueball.sampling.internal.estimate.Estimators;
import org.glueball.sampling.internal.estimate.RunLength;
import org.glueball.sampling.internal.theory.Discretisation;

/** Runs a few chains on one lattice just until they may give a first verdict. */
@FunctionalInterface
public interface ShortRuns {
  /** The chains of a short run. */
  int CHAINS = 2;

  /** What a short run found, and from how many measurements. */
  record Measured(Estimators estimators, RunLength length) {}

  /**
   * Measures some sectors; there is nothing if the time is up first.
   *
   * @param task describes the chains in the progress
   */
  Optional<Measured> run(Discretisation lattice, List<Sector> sectors, String task);
}
