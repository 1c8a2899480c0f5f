package org.glueball.theory;

import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.hamiltonian.Hamiltonian;

/**
 * How far in x the truncations of a theory can be expected to reach, from the first order in x
 * alone.
 */
public final class StrongCouplingRange {
  /** The mean plaquette of first order at which the range ends, in two and in three dimensions. */
  private static final double[] LAST_PLAQUETTE = {1.35, 0.41};

  /**
   * Where three plaquettes make a singlet, the plaquette grows faster and the range is this share
   * of that.
   */
  private static final double WITH_CUBIC_INVARIANT = 0.47;

  /** The share for all other groups but those of two colours, whose crossover is the softest. */
  private static final double WITH_OTHER_COLOURS = 0.55;

  private StrongCouplingRange() {}

  /** Returns that x; infinite for a finite group, which has no truncations. */
  public static double end(GaugeTheory theory) {
    Hamiltonian hamiltonian = theory.hamiltonian();
    Irreps irreps = hamiltonian.irreps();
    if (irreps.finite().isPresent()) {
      return Double.POSITIVE_INFINITY;
    }
    Irrep irrep = irreps.defining();
    double slope = 0;
    for (Hamiltonian.WeightedLoop loop : hamiltonian.potential()) {
      double orientations = loop.irrep().conjugate().equals(loop.irrep()) ? 2 : 1;
      double amplitude =
          orientations
              * Math.abs(loop.weight())
              / hamiltonian.electric().along(loop.steps(), loop.irrep());
      slope = Math.max(slope, 2 * amplitude / irrep.dimension());
    }
    boolean cubic = irrep.times(irrep).copiesOf(irrep.conjugate()) > 0;
    double share = cubic ? WITH_CUBIC_INVARIANT : irrep.dimension() == 2 ? 1 : WITH_OTHER_COLOURS;
    return share * LAST_PLAQUETTE[theory.dimension() < 3 ? 0 : 1] / slope;
  }
}
