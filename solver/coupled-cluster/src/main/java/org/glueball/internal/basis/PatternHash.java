package org.glueball.internal.basis;

import it.unimi.dsi.fastutil.HashCommon;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.lattice.Cells;

/**
 * A hash of a pattern that is a sum over its links, so that a search updates it link by link.
 *
 * <p>Each term is a random number for the link's kind and irrep, times a phase for its cell. A
 * translation multiplies all phases alike, and {@link #normalise} divides that factor out.
 */
final class PatternHash {
  private static final long[][] PHASES = new long[3][2 * Cells.REACH];

  static {
    for (int axis = 0; axis < 3; axis++) {
      long base = (HashCommon.murmurHash3(axis + 1L) << 3) | 5;
      PHASES[axis][0] = 1;
      for (int k = 1; k < PHASES[axis].length; k++) {
        PHASES[axis][k] = PHASES[axis][k - 1] * base;
      }
    }
  }

  private PatternHash() {}

  /** The factor that depends on the link alone. */
  static long ofLink(int link) {
    long hash = HashCommon.murmurHash3(Cells.index(link) + 11L) | 1;
    for (int axis = 0; axis < 3; axis++) {
      hash *= PHASES[axis][Cells.REACH + Cells.coordinate(link, axis)];
    }
    return hash;
  }

  /** The factor that depends on the irrep alone; zero for the trivial one. */
  static long ofIrrep(Irrep irrep) {
    return HashCommon.murmurHash3((long) irrep.id());
  }

  static long normalise(long sum, int anchor) {
    long hash = sum;
    for (int axis = 0; axis < 3; axis++) {
      hash *= PHASES[axis][Cells.REACH - 1 - Cells.coordinate(anchor, axis)];
    }
    return HashCommon.murmurHash3(hash);
  }

  static long of(Pattern pattern) {
    long sum = 0;
    for (int k = 0; k < pattern.size(); k++) {
      sum += ofLink(pattern.links()[k]) * ofIrrep(pattern.irreps()[k]);
    }
    return normalise(sum, pattern.anchor());
  }
}
