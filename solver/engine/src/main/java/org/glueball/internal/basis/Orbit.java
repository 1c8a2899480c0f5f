package org.glueball.internal.basis;

import org.glueball.internal.lattice.SpaceGroup;

/**
 * The stored pattern of one orbit of the space group.
 *
 * @param index its number in the basis; 0 is the constant
 * @param origin the first generic product that contains the pattern, in this very position
 * @param stabiliser the elements that map the pattern to itself, the identity first
 * @param firstFunction the number of its first D-loop function in the basis
 */
public record Orbit(
    int index,
    Pattern pattern,
    GenericProduct origin,
    int[] stabiliser,
    SiteLayout layout,
    int firstFunction,
    double electricEnergy) {
  /** Returns the order. */
  public int order() {
    return origin.order();
  }

  /** Returns the number of D-loop functions. */
  public int dimension() {
    return layout.dimension();
  }

  /** Returns the least element that places the pattern where {@code element} does. */
  public int leastPlacement(SpaceGroup group, int element) {
    int least = element;
    for (int symmetry : stabiliser) {
      least = Math.min(least, group.compose(element, symmetry));
    }
    return least;
  }
}
