package org.glueball.launcher.job;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.Elements;
import org.glueball.engine.Progress;
import org.glueball.theory.ChainRunner;

/**
 * The means with which a job is carried out.
 *
 * @param notices go to stderr alone
 */
public record Resources(
    BuildOptions build, ChainRunner chains, Consumer<String> notices, Optional<TimeBudget> time) {
  /** Returns the listener for progress. */
  public Progress progress() {
    return build.progress();
  }

  /** Takes a calculation's share of the time that is left, if there is a limit. */
  public Optional<Duration> timeFor(Calculation calculation) {
    return time.map(budget -> budget.nextShares(calculation.couplings().size()));
  }

  /** Returns the same with matrix elements by a route. */
  public Resources by(Elements route) {
    return new Resources(build.with(route), chains, notices, time);
  }
}
