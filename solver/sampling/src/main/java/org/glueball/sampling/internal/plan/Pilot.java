package org.glueball.sampling.internal.plan;

import java.util.List;
import java.util.Optional;
import org.glueball.engine.Sector;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.sampling.internal.theory.Scales;

/**
 * Short runs at the longest step, on ever larger lattices until one is large enough to judge the
 * size that is needed.
 */
public record Pilot(SimulationPlan plan, ShortRuns chains) {
  private static final int MOST_RUNS = 5;

  /** From this size on, a lattice that is too small still tells the tension well enough. */
  private static final int LARGE = 12;

  /**
   * Stops before a run that would take more than some processor seconds, with what the smaller ones
   * say. There is nothing if the time is up.
   */
  public Optional<Expectation> run(double mostSeconds) {
    Expectation expected = Expectation.free(plan.scales(), plan.longestStep(), false);
    List<Sector> scalar = List.of(plan.sampled().scalar());
    int largest = plan.asked().size().orElse(Integer.MAX_VALUE);
    int size = largest <= LARGE ? largest : Math.min(largest, Scales.rounded(expected.size()));
    for (int runs = 0; runs < MOST_RUNS; runs++) {
      Expectation filling =
          new Expectation(
              expected.gap(), Math.max(size, expected.size()), Double.POSITIVE_INFINITY, 0, 0);
      Discretisation lattice = plan.coarse(size, filling, Optional.empty());
      Costs costs = new Costs(plan.scales(), List.of(lattice), ShortRuns.CHAINS, scalar, 0);
      if (costs.seconds(64) > mostSeconds || costs.heapBytes(false) > Costs.availableHeap()) {
        break;
      }
      Optional<ShortRuns.Measured> measured = chains.run(lattice, scalar, "pilot of size " + size);
      if (measured.isEmpty()) {
        return Optional.empty();
      }
      Optional<Expectation> found =
          expected.after(measured.get(), lattice, plan.scales(), plan.asked().size());
      expected = found.orElse(expected);
      if (found.isEmpty()
          || size == largest
          || expected.size() <= (size >= LARGE ? 1.8 : 1.2) * size) {
        break;
      }
      size =
          Math.min(
              largest, Scales.rounded(Math.min(expected.size(), Math.max(size + 4, 1.5 * size))));
    }
    return Optional.of(expected);
  }
}
