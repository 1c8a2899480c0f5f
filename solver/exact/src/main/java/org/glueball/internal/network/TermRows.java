package org.glueball.internal.network;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.glueball.internal.group.Irrep;

/**
 * The terms of V, row by row. Rows are kept while they fit into a share of the heap, and the others
 * are made anew whenever they are used. Thread-safe.
 */
public final class TermRows {
  private final Orbits orbits;
  private final SiteMatrices sites;
  private final AtomicReferenceArray<Term[]> rows;
  private final AtomicLong room;

  /** Makes no term yet. */
  public TermRows(Orbits orbits, long bytes) {
    this.orbits = orbits;
    sites = new SiteMatrices(orbits.graph().hamiltonian().irreps());
    rows = new AtomicReferenceArray<>(orbits.list().size());
    room = new AtomicLong(bytes);
  }

  /**
   * Derives the invariant that joins an irrep to its conjugate. For a large irrep that takes longer
   * than all else.
   */
  public void couple(Irrep irrep) {
    sites.reversalSign(irrep);
  }

  /** Returns the patterns. */
  public Orbits orbits() {
    return orbits;
  }

  TermBuilder newBuilder() {
    return new TermBuilder(orbits, sites);
  }

  Term[] row(int orbit, TermBuilder builder) {
    Term[] row = rows.get(orbit);
    if (row == null) {
      row = builder.row(orbit);
      if (room.get() > 0 && room.addAndGet(-Arrays.stream(row).mapToLong(Term::bytes).sum()) > 0) {
        rows.set(orbit, row);
      }
    }
    return row;
  }
}
