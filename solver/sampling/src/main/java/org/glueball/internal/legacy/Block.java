package org.glueball.internal.legacy;

import org.glueball.internal.numeric.Vectors;

/** The sum of some consecutive measurements of one chain. */
record Block(int count, double[] sums) {
  /** Returns the sum with another block. */
  Block plus(Block other) {
    return new Block(count + other.count, Vectors.sum(sums, 1, other.sums));
  }
}
