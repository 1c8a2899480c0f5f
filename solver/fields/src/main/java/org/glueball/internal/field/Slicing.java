package org.glueball.internal.field;

import org.glueball.api.Refusal;
import org.glueball.internal.kernel.Lanes;

/**
 * How time lies in the lanes. Slice t is block {@code t % blocks} of lane {@code t / blocks}, and
 * time is periodic in a ring of lanes. Slices that 16 lanes do not divide get a shorter ring, so
 * that one field holds several independent copies of the system.
 */
public record Slicing(int ring, int blocks) {
  /** Returns the longest ring whose blocks are even in number, and a multiple of a stride. */
  public static Slicing of(int slices, int stride) {
    int multiple = stride % 2 == 0 ? stride : 2 * stride;
    if (slices < multiple || slices % multiple != 0) {
      throw new Refusal("the slices must be a multiple of " + multiple + ", not " + slices);
    }
    int ring = Math.min(Lanes.COUNT, Integer.lowestOneBit(slices / multiple));
    return new Slicing(ring, slices / ring);
  }

  /** Returns the time extent. */
  public int slices() {
    return ring * blocks;
  }

  /** Returns the slices of all copies. */
  public int stored() {
    return Lanes.COUNT * blocks;
  }
}
