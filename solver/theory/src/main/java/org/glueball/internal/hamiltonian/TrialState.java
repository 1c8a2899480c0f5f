package org.glueball.internal.hamiltonian;

import java.util.stream.IntStream;
import org.glueball.internal.lattice.Lattice;

/**
 * An upper bound on the vacuum energy, from a state in which all links are independent.
 *
 * <p>Each link has the heat kernel at a time t as its density. A loop of l links in an irrep of
 * Casimir C then has the mean {@code exp(-t C l)}, and E^2 on a link is at most {@code dim G / 8t}
 * (Li and Yau, Acta Math. 156 (1986) 153). The state need not obey Gauss's law, since the lowest
 * state of all does.
 */
public record TrialState(Hamiltonian hamiltonian) {
  private static final double SHORTEST_TIME = 1e-9;
  private static final double LONGEST_TIME = 1e3;
  private static final double TIME_FACTOR = 1.1;

  /** Returns the energy per plaquette at the best t; the empty lattice has 0. */
  public double energy(double x) {
    double lowest = 0;
    for (double time = SHORTEST_TIME; time < LONGEST_TIME; time *= TIME_FACTOR) {
      lowest = Math.min(lowest, electric(time) - x * magnetic(time));
    }
    return lowest / hamiltonian.plaquettes().size();
  }

  private double electric(double time) {
    Lattice lattice = hamiltonian.lattice();
    double weights = IntStream.range(0, lattice.links().size()).mapToDouble(lattice::weight).sum();
    return weights * hamiltonian.irreps().groupDimension() / (8 * time);
  }

  private double magnetic(double time) {
    double sum = 0;
    for (Hamiltonian.WeightedLoop loop : hamiltonian.potential()) {
      double decay = time * loop.irrep().casimirValue() * loop.steps().length;
      sum += 2 * loop.weight() * loop.irrep().dimension() * StrictMath.exp(-decay);
    }
    return sum;
  }
}
