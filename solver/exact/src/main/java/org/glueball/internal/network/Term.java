package org.glueball.internal.network;

import org.glueball.internal.site.SiteMatrix;

/**
 * A linear map from the states of a stored pattern to those of another pattern: a permutation of
 * the sites, and a small matrix at some of them. Many pairs of patterns share one.
 *
 * @param key a hash of all the rest
 * @param element the symmetry that takes the pattern in between to the stored one
 * @param operator the number of the loop or of the hopping term, or -1 for none
 * @param shape for each site with a choice, in the order of the result: its invariants and their
 *     stride in the source
 * @param largest the most states at any stage
 */
public record Term(
    long key, int element, int operator, double factor, int[] shape, Stage[] stages, int largest) {
  /** A matrix on the middle index of a tensor. */
  public record Stage(SiteMatrix matrix, int outer, int inner) {}

  /** Tells whether it takes one state to one, by its factor alone. */
  boolean isNumber() {
    return shape.length == 0 && stages.length == 0;
  }

  /** Returns roughly the heap that it takes. */
  long bytes() {
    return 96 + 4L * shape.length + 28L * stages.length;
  }
}
