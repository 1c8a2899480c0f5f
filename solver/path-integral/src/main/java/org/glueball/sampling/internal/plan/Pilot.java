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

  /** The measurements of each chain up to its first verdict. */
  private static final int MEASUREMENTS = 64;

  /** From this size on, a lattice that is too small still tells the tension well enough. */
  private static final int LARGE = 12;

  /**
   * Stops before a run that would take more than some processor seconds, with what the smaller ones
   * say. There is nothing if the time is up.
   */
  public Optional<Expectation> run(double mostSeconds) {
    Expectation expected = free();
    List<Sector> scalar = List.of(plan.sampled().scalar());
    int size = firstSize();
    for (int runs = 0; runs < MOST_RUNS; runs++) {
      Discretisation lattice = lattice(size, expected);
      Costs costs = costs(lattice);
      if (costs.seconds(MEASUREMENTS) > mostSeconds
          || costs.heapBytes(false) > Costs.availableHeap()) {
        break;
      }
      Optional<ShortRuns.Measured> measured = chains.run(lattice, scalar, "pilot of size " + size);
      if (measured.isEmpty()) {
        return Optional.empty();
      }
      Optional<Expectation> found =
          expected.after(measured.get(), lattice, plan.scales(), plan.asked().size());
      expected = found.orElse(expected);
      if (found.isEmpty() || isEnough(size, expected)) {
        break;
      }
      size = nextSize(size, expected);
    }
    return Optional.of(expected);
  }

  /** Returns the processor time of all its runs, if they find what is expected. */
  public double seconds(Expectation expected) {
    int size = firstSize();
    double seconds = costs(lattice(size, expected)).seconds(MEASUREMENTS);
    for (int runs = 1; runs < MOST_RUNS && !isEnough(size, expected); runs++) {
      size = nextSize(size, expected);
      seconds += costs(lattice(size, expected)).seconds(MEASUREMENTS);
    }
    return seconds;
  }

  /** Returns the lattice of the first run. */
  public Discretisation firstLattice() {
    return lattice(firstSize(), free());
  }

  private Expectation free() {
    return Expectation.free(plan.scales(), plan.longestStep(), false);
  }

  private int largest() {
    return plan.asked().size().orElse(Integer.MAX_VALUE);
  }

  private int firstSize() {
    return largest() <= LARGE ? largest() : Math.min(largest(), Scales.rounded(free().size()));
  }

  private boolean isEnough(int size, Expectation expected) {
    return size == largest() || expected.size() <= (size >= LARGE ? 1.8 : 1.2) * size;
  }

  private int nextSize(int size, Expectation expected) {
    return Math.min(
        largest(), Scales.rounded(Math.min(expected.size(), Math.max(size + 4, 1.5 * size))));
  }

  private Discretisation lattice(int size, Expectation expected) {
    Expectation filling =
        new Expectation(
            expected.gap(), Math.max(size, expected.size()), Double.POSITIVE_INFINITY, 0, 0);
    return plan.coarse(size, filling, Optional.empty());
  }

  private Costs costs(Discretisation lattice) {
    return new Costs(
        plan.scales(), List.of(lattice), ShortRuns.CHAINS, List.of(plan.sampled().scalar()), 0);
  }
}
