package org.glueball.launcher.job;

import java.util.Optional;
import java.util.function.Consumer;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.Progress;
import org.glueball.sampling.ChainRunner;

/**
 * The means with which a job is carried out.
 *
 * @param warnings go to stderr and into the JSON result
 * @param notices go to stderr alone
 */
public record Resources(
    Environment environment,
    BuildOptions build,
    ChainRunner chains,
    Consumer<String> warnings,
    Consumer<String> notices,
    Optional<TimeBudget> time) {
  /** Returns the listener for progress. */
  public Progress progress() {
    return build.progress();
  }
}
