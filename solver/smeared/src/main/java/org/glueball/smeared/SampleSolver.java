package org.glueball.smeared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.glueball.api.Settings;
import org.glueball.api.SolverStrategy;
import org.glueball.smeared.internal.estimate.SampleEquations;
import org.glueball.smeared.internal.estimate.VacuumMoments;

/** A solver strategy for the vacuum equations of each sample, in place of one Newton step. */
public record SampleSolver(SolverStrategy strategy, Settings settings) {
  /** How often a step is halved before the strategy is taken to have failed. */
  private static final int HALVINGS = 6;

  /**
   * Returns the change of S for some share of the source, or for less if the strategy needs that.
   */
  Optional<double[]> step(VacuumMoments moments, double ridge, double share) {
    for (int halved = 0; halved <= HALVINGS; halved++) {
      SampleEquations equations = moments.equations(ridge, share / (1 << halved));
      if (equations.size() > strategy.maxUnknowns(settings)) {
        return Optional.empty();
      }
      double[] found =
          strategy.solve(equations, new double[equations.size()], settings).coefficients();
      if (equations.areSolvedBy(found)) {
        return Optional.of(equations.change(found));
      }
    }
    return Optional.empty();
  }

  /** Returns what stored rounds depend on. */
  List<Object> facts() {
    List<Object> facts = new ArrayList<>(List.of(strategy.name()));
    new TreeMap<>(settings.values()).forEach((name, value) -> facts.add(List.of(name, value)));
    return facts;
  }
}
