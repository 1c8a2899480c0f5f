package org.glueball.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A way to solve the vacuum equations at one coupling, from a nearby start.
 *
 * <p>The engine steps along the physical branch and calls the strategy at each step. It checks
 * every answer itself and retries with a shorter step, so a strategy that cannot converge should
 * simply return what it has.
 */
@ConsumerType
public interface SolverStrategy extends Plugin {
  /** Returns the settings that users may change. */
  default List<Setting> settings() {
    return List.of();
  }

  /** Returns the most unknowns that this strategy accepts; the engine refuses larger problems. */
  default int maxUnknowns(Settings settings) {
    return Integer.MAX_VALUE;
  }

  /**
   * Drives the residual's Euclidean norm below {@link VacuumEquations#tolerance()}.
   *
   * @param start the first guess, which the strategy may overwrite
   */
  Solution solve(VacuumEquations equations, double[] start, Settings settings);
}
