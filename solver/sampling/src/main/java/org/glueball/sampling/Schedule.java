package org.glueball.sampling;

import org.glueball.api.UnitCell;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.Pace;
import org.glueball.internal.hamiltonian.Hamiltonian;

/**
 * How the chains of an ensemble grow. It does not depend on the precision, so a longer run
 * continues a shorter one.
 *
 * @param pace of a cycle, after which the field is measured once
 * @param melting the cycles in which a new chain leaves its ordered start
 */
record Schedule(Pace pace, int melting, int firstChains) {
  /** No result is given before this round, so that there are enough bins for an error. */
  static final int FIRST_VERDICT = 6;

  private static final int FIRST_BLOCK = 6;
  private static final double GROWTH = 1.15;
  private static final int LIGHT_FIELD = 2000;

  /**
   * A visit carries a change about one cell and one unit of time further, and slow modes are as
   * long as the glueball is large. Without reflections they only diffuse.
   */
  static Schedule of(Hamiltonian hamiltonian, int size, int stride) {
    boolean solid = hamiltonian.periodic() == 3;
    int visits = solid ? Math.max(3, size / 2) : Math.max(2, (size + 2) / 5);
    int passes = Math.max(2, stride);
    int melting = solid ? 60 : 30;
    int chains = floatsPerSlice(hamiltonian, size) < LIGHT_FIELD ? 4 : 2;
    return new MatrixGroup(hamiltonian.irreps()).isUnitary()
        ? new Schedule(new Pace(visits, passes), melting, chains)
        : new Schedule(new Pace(visits * visits, passes), melting * Math.max(4, passes), chains);
  }

  static double floatsPerSlice(Hamiltonian hamiltonian, int size) {
    UnitCell cell = hamiltonian.lattice().unitCell();
    return Math.pow(size, hamiltonian.periodic())
        * (cell.links().size() + cell.sites().size())
        * new MatrixGroup(hamiltonian.irreps()).components();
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
