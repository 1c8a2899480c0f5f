package org.glueball.sampling;

import org.glueball.api.UnitCell;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.hamiltonian.Hamiltonian;

/**
 * How the chains of an ensemble grow. It does not depend on the precision, so a longer run
 * continues a shorter one.
 *
 * @param sweeps in a cycle, after which the field is measured once
 * @param melting the short cycles in which a new chain leaves its ordered start
 * @param coarsening how many times longer the time step is during those
 * @param settling the whole cycles that follow at the chain's own step, before its first
 *     measurement
 */
record Schedule(int sweeps, int melting, double coarsening, int settling, int firstChains) {
  /** No result is given before this round, so that there are enough bins for an error. */
  static final int FIRST_VERDICT = 6;

  /** The sweeps in a short cycle. */
  static final int MELTING_SWEEPS = 3;

  private static final int FIRST_BLOCK = 6;
  private static final double GROWTH = 1.15;
  private static final int LIGHT_FIELD = 2000;

  /**
   * Slow modes are as long as the glueball is large, in cells or in slices. Without reflections
   * they only diffuse.
   */
  static Schedule of(Hamiltonian hamiltonian, int size, int stride) {
    MatrixGroup group = new MatrixGroup(hamiltonian.kinematics().irreps());
    boolean solid = hamiltonian.periodic() == 3;
    int length = Math.max(4, Math.max(solid ? 2 * stride : stride, size / 3));
    int sweeps = group.isUnitary() ? length : length * length;
    // The ordered start melts in a time that grows like 1 / step^2, and slowly in three dimensions.
    boolean coarse = stride > (solid ? 2 : 4);
    int melting =
        !group.isUnitary() ? 45 * sweeps : solid ? 36 * Math.max(4, size / 3) : 12 * length;
    return new Schedule(
        sweeps,
        melting,
        coarse ? stride / 2.0 : 1,
        coarse ? 32 : 0,
        floatsPerSlice(hamiltonian, size) < LIGHT_FIELD ? 4 : 2);
  }

  static double floatsPerSlice(Hamiltonian hamiltonian, int size) {
    UnitCell cell = hamiltonian.lattice().unitCell();
    return Math.pow(size, hamiltonian.periodic())
        * (cell.links().size() + cell.sites().size())
        * new MatrixGroup(hamiltonian.kinematics().irreps()).components();
  }

  /** The work before a chain's first measurement, in sweeps of its own field. */
  double thermalisingSweeps() {
    return melting * MELTING_SWEEPS / coarsening + (double) settling * sweeps;
  }

  /** The cycles in a block of a round. */
  static int cycles(int round) {
    return (int)
        Math.min(1e8, FIRST_BLOCK * StrictMath.pow(GROWTH, Math.max(0, round - FIRST_VERDICT)));
  }

  /** Long runs get more chains, once the thermalisation of one no longer matters. */
  int chains(int round) {
    return firstChains << Math.min(3, Math.max(0, round - 22) / 6);
  }
}
