package org.glueball.internal.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.glueball.internal.lattice.SpaceGroup;

/**
 * Finds the stored pattern, and the element that maps it there, for a pattern in any position.
 *
 * <p>It holds the hash of every rotated image, so a look-up needs no sorting. A slot is 32 bits of
 * the hash and the image's number. Each hit is compared link by link, so a collision cannot give a
 * wrong answer. Threads may search at once while none adds.
 */
final class PatternIndex {
  /** The result of a search that found nothing. */
  static final long ABSENT = -1;

  private final SpaceGroup group;
  private final List<Pattern> patterns = new ArrayList<>();
  private long[] slots = new long[1 << 10];
  private int images;

  PatternIndex(SpaceGroup group) {
    this.group = group;
    patterns.add(Pattern.EMPTY);
  }

  static int orbit(long found) {
    return (int) (found >> 32);
  }

  static int element(long found) {
    return (int) found;
  }

  /** Adds a pattern, given the hashes of its different images by operation, and 0 for repeats. */
  void add(Pattern pattern, long[] hashes) {
    for (int g = 0; g < hashes.length; g++) {
      if (hashes[g] != 0) {
        if (++images > slots.length / 4 * 3) {
          long[] old = slots;
          slots = new long[Math.multiplyExact(2, old.length)];
          Arrays.stream(old).filter(slot -> slot != 0).forEach(this::insert);
        }
        insert(
            (hashes[g] & 0xFFFFFFFF00000000L)
                | Math.addExact(Math.multiplyExact(patterns.size(), hashes.length), g));
      }
    }
    patterns.add(pattern);
  }

  private void insert(long entry) {
    int slot = (int) (entry >>> 32) & (slots.length - 1);
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = entry;
  }

  /** A quick test that never misses a stored pattern. */
  boolean mayHold(long hash) {
    return slots[nextWith(hash, (int) (hash >>> 32))] != 0;
  }

  /** The first slot from a given one on that is empty or agrees with a hash. */
  private int nextWith(long hash, int from) {
    int slot = from & (slots.length - 1);
    while (slots[slot] != 0 && (slots[slot] ^ hash) >>> 32 != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Looks up the pattern that a cluster is visiting; returns its orbit and element, packed. */
  long find(Cluster cluster, long hash, int anchor, int size) {
    return find(cluster, hash, anchor, size, orbit -> true);
  }

  /** The same among some of the orbits; the others are not even compared. */
  long find(Cluster cluster, long hash, int anchor, int size, IntPredicate wanted) {
    if (size == 0) {
      return wanted.test(0) ? 0 : ABSENT;
    }
    for (int slot = nextWith(hash, (int) (hash >>> 32));
        slots[slot] != 0;
        slot = nextWith(hash, slot + 1)) {
      int orbit = (int) slots[slot] / group.operations();
      int operation = (int) slots[slot] % group.operations();
      if (!wanted.test(orbit)) {
        continue;
      }
      Pattern image = patterns.get(orbit).image(group, operation);
      int shift = anchor - image.anchor();
      if (image.size() == size && matches(image, shift, cluster)) {
        return ((long) orbit << 32) | Integer.toUnsignedLong(shift + operation);
      }
    }
    return ABSENT;
  }

  static boolean matches(Pattern image, int shift, Cluster cluster) {
    for (int k = 0; k < image.size(); k++) {
      int number = cluster.numberOf(image.links()[k] + shift);
      if (number < 0 || !cluster.chosen(number).equals(image.irreps()[k])) {
        return false;
      }
    }
    return true;
  }
}
