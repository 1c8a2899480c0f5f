package org.glueball.sampling.internal.plan;

import java.util.List;
import java.util.stream.Stream;
import org.glueball.api.Refusal;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.sampling.Effort;
import org.glueball.sampling.internal.theory.Discretisation;

/**
 * The slices and steps of hot lattices, whose temperature is one over their time extent, and the
 * refusal of what cannot be met.
 */
public record ThermalPlan(SimulationPlan plan) {

  /** The measurements of each chain that a forecast counts on. */
  private static final int MEASUREMENTS = 400;

  /**
   * Refuses a group whose paths wind in time in a way that no update changes. A hot lattice would
   * then miss states.
   */
  public void requireGroup() {
    MatrixGroup group = plan.sampled().group();
    if (!group.isUnitary() && !group.isSymplectic()) {
      throw new Refusal(
          "the path integral has temperatures for SU(n), U(n) and Sp(n) in their defining irreps;"
              + " diagonalise has them for any group on a small lattice");
    }
  }

  /**
   * Returns the slices at the longest step. A power of two gives the Polyakov loops the most
   * updates.
   */
  public int slices(double temperature) {
    if (!(temperature > 0 && Double.isFinite(temperature))) {
      throw new Refusal(
          "a temperature is positive, not " + temperature + "; the vacuum is given without one");
    }
    double least = Math.min(1e8, 1 / (temperature * plan.longestStep()));
    if (plan.asked().step().isPresent()) {
      return plan.asked().slices().orElse(Math.max(4, 2 * (int) Math.round(least / 2)));
    }
    return plan.asked()
        .slices()
        .orElse(
            least > 32
                ? 32 * (int) Math.ceil(least / 32)
                : Math.max(4, 2 * Integer.highestOneBit((int) Math.ceil(least) - 1)));
  }

  /** Returns the lattice of one step. */
  public static Discretisation lattice(int size, int slices, double temperature) {
    return new Discretisation(size, 1 / (slices * temperature), 1, slices, size);
  }

  /** Returns the lattice of each step, the shortest step first. */
  public List<Discretisation> lattices(int size, double temperature) {
    Discretisation coarse = lattice(size, slices(temperature), temperature);
    return (plan.asked().step().isPresent() ? Stream.of(1) : Stream.of(3, 2, 1))
        .map(coarse::refined)
        .toList();
  }

  /** Returns the chains of each step. It takes two to compare the starts. */
  public int chains() {
    return Math.max(2, plan.asked().chains().orElse(plan.cores()));
  }

  /** Returns what some lattices take away from a transition. Near one it is several times more. */
  public Effort effort(List<Discretisation> lattices) {
    Costs costs = new Costs(plan.scales(), lattices, chains(), List.of(), 0);
    Discretisation coarse = lattices.get(lattices.size() - 1);
    return new Effort(
        coarse.size(),
        lattices.stream().map(Discretisation::step).toList(),
        coarse.slices(),
        (double) MEASUREMENTS * chains() * lattices.size(),
        costs.thermalSeconds(MEASUREMENTS),
        costs.heapBytes(false));
  }
}
