package org.glueball.sampling;

import org.glueball.api.UnitCell;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.hamiltonian.Hamiltonian;

/**
 * How the chains of an ensemble grow. It does not depend on the precision, so a longer run
 * continues a shorter one.
 *
 * @param sweeps in a cycle, after which the field is measured once
 * @param thermalisation the cycles that a new chain runs before its first measurement
 */
record Schedule(int sweeps, int thermalisation, int firstChains) {
  /** No result is given before this round, so that there are enough bins for an error. */
  static final int FIRST_VERDICT = 6;

  /** Fewer reflections let more heat in. */
  static final int THERMALISING_SWEEPS = 3;

  private static final int FIRST_BLOCK = 6;
  private static final double GROWTH = 1.15;
  private static final int LIGHT_FIELD = 2000;

  /**
   * Slow modes are as long as the glueball is large, in cells or in slices. Without reflections
   * they only diffuse.
   */
  static Schedule of(Hamiltonian hamiltonian, int size, int stride) {
    MatrixGroup group = new MatrixGroup(hamiltonian.kinematics().irreps());
    int length = Math.max(4, Math.max(stride, size / 3));
    int sweeps = group.isUnitary() ? length : length * length;
    // The ordered start takes longer to melt in three dimensions, and without a heat bath.
    int melting = hamiltonian.periodic() == 3 || !group.isUnitary() ? 3 : 1;
    return new Schedule(
        sweeps,
        melting * (group.isUnitary() ? 12 * length : 15 * sweeps),
        floatsPerSlice(hamiltonian, size) < LIGHT_FIELD ? 4 : 2);
  }

  static double floatsPerSlice(Hamiltonian hamiltonian, int size) {
    UnitCell cell = hamiltonian.lattice().unitCell();
    return Math.pow(size, hamiltonian.periodic())
        * (cell.links().size() + cell.sites().size())
        * new MatrixGroup(hamiltonian.kinematics().irreps()).components();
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
