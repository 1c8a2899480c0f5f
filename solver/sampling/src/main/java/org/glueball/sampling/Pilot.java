package org.glueball.sampling;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.glueball.engine.BuildOptions;

/**
 * Short runs at the longest step, on ever larger lattices until one is large enough to judge the
 * size that is needed.
 */
record Pilot(SimulationPlan plan, BuildOptions options, ChainRunner runner, Instant deadline) {
  private static final int MOST_RUNS = 5;
  private static final int CHAINS = 2;

  /** From this size on, a lattice that is too small still tells the tension well enough. */
  private static final int LARGE = 12;

  /**
   * Stops before a run that would take more than some processor seconds, with what the smaller ones
   * say.
   */
  Prospect run(double mostSeconds) {
    Prospect prospect = Prospect.free(plan.scales(), plan.longestStep(), false);
    int largest = plan.wishes().size().orElse(Integer.MAX_VALUE);
    int size = largest <= LARGE ? largest : Math.min(largest, Scales.rounded(prospect.size()));
    for (int runs = 0; runs < MOST_RUNS; runs++) {
      EnsembleSettings settings =
          plan.coarse(
              size,
              new Prospect(
                  prospect.gap(), Math.max(size, prospect.size()), Double.POSITIVE_INFINITY, 0, 0),
              Optional.empty());
      Costs costs = new Costs(plan.scales(), List.of(settings), CHAINS);
      if (costs.seconds(64) > mostSeconds || costs.heapBytes(false) > Costs.availableHeap()) {
        break;
      }
      Optional<Prospect> found =
          prospect.after(measure(settings), plan.scales(), plan.wishes().size());
      prospect = found.orElse(prospect);
      if (found.isEmpty()
          || size == largest
          || prospect.size() <= (size >= LARGE ? 1.8 : 1.2) * size) {
        break;
      }
      size =
          Math.min(
              largest, Scales.rounded(Math.min(prospect.size(), Math.max(size + 4, 1.5 * size))));
    }
    return prospect;
  }

  private MarkovRun measure(EnsembleSettings settings) {
    Ensemble ensemble = new Ensemble(plan.sampled(), settings);
    MarkovRun run =
        new MarkovRun(List.of(ensemble), CHAINS, options.cache(), runner, ", as a pilot");
    if (!run.advanceToFirstVerdict(
        deadline, options.progress(), plan.task() + ", pilot of size " + settings.size())) {
      throw Simulation.outOfTime(plan);
    }
    return run;
  }
}
