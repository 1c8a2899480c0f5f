package org.glueball.internal.invariant;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.glueball.internal.lattice.Lattice;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a site's share of a product, with no reference to directions on the lattice.
 *
 * <p>A leg is a packed {@link Coupler}, then five bits each for its position among the stored legs
 * of a, b and c. Legs are kept sorted. One mutable key per site serves for look-ups.
 */
public final class SiteKey {
  public static final int A = 0;
  public static final int B = 1;
  public static final int C = 2;

  private final long[] legs;
  private int count;
  private int conjugations;

  public SiteKey() {
    legs = new long[Lattice.MAX_LEGS];
  }

  private SiteKey(SiteKey key) {
    legs = Arrays.copyOf(key.legs, key.count);
    count = key.count;
    conjugations = key.conjugations;
  }

  public SiteKey copy() {
    return new SiteKey(this);
  }

  /** Removes all legs; bit A, B or C of the argument says that C was applied to that function. */
  public void reset(int conjugated) {
    count = 0;
    conjugations = conjugated;
  }

  public void add(long coupler, int positionInA, int positionInB, int positionInC) {
    long leg = (coupler << 15) | (positionInC << 10) | (positionInB << 5) | positionInA;
    int slot = count++;
    for (; slot > 0 && legs[slot - 1] > leg; slot--) {
      legs[slot] = legs[slot - 1];
    }
    legs[slot] = leg;
  }

  int legs() {
    return count;
  }

  long coupler(int leg) {
    return legs[leg] >> 15;
  }

  int position(int leg, int function) {
    return (int) (legs[leg] >> (5 * function)) & 31;
  }

  boolean conjugated(int function) {
    return ((conjugations >> function) & 1) == 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof SiteKey key) || count != key.count || conjugations != key.conjugations) {
      return false;
    }
    for (int leg = 0; leg < count; leg++) {
      if (legs[leg] != key.legs[leg]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    long hash = conjugations;
    for (int leg = 0; leg < count; leg++) {
      hash = HashCommon.mix(hash + legs[leg]);
    }
    return (int) hash;
  }
}
