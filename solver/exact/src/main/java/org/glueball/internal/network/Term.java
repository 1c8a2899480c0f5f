package org.glueball.internal.network;

/**
 * A linear map from the states of a stored pattern to those of another pattern: a permutation of
 * the sites, and a small matrix at some of them.
 *
 * @param source the number of the stored orbit
 * @param element the symmetry that takes the pattern in between to the stored one
 * @param loop the number of the loop that multiplies, or -1 for none
 * @param shape for each site with a choice, in the order of the result: its invariants and their
 *     stride in the source
 * @param largest the most states at any stage
 */
record Term(
    int source, int element, int loop, double factor, int[] shape, Stage[] stages, int largest) {
  /** The matrix of one site, by rows; it may be a multiple of the identity. */
  record Matrix(int rows, int columns, double[] entries, boolean identity) {}

  /** A matrix on the middle index of a tensor. */
  record Stage(Matrix matrix, int outer, int inner) {}

  /** Roughly the heap that it takes. */
  long bytes() {
    return 96 + 4L * shape.length + 28L * stages.length;
  }
}
