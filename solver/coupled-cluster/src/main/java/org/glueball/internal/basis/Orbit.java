package org.glueball.internal.basis;

import org.glueball.internal.lattice.SpaceGroup;

/**
 * The stored pattern of one orbit of the space group.
 *
 * @param index its number in the basis; 0 is the constant
 * @param number its number among the patterns of its order, from 1
 * @param origin the first generic product that contains the pattern, in this very position
 * @param area the fewest plaquettes whose product contains it; 0 unless the basis is balanced
 * @param stabiliser the elements that map the pattern to itself, the identity first
 * @param firstFunction the number of its first D-loop function in the basis
 */
public record Orbit(
    int index,
    int number,
    Pattern pattern,
    GenericProduct origin,
    int area,
    int[] stabiliser,
    SiteLayout layout,
    int firstFunction,
    double electricEnergy) {
  /** Returns the order. */
  public int order() {
    return origin.order();
  }

  /** Returns its place in the order of a basis, as {@link Rule} defines it. */
  public int rank() {
    return order() + Math.max(0, area - 1);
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

  Orbit numbered(int newIndex, int newFirstFunction) {
    return new Orbit(
        newIndex,
        number,
        pattern,
        origin,
        area,
        stabiliser,
        layout,
        newFirstFunction,
        electricEnergy);
  }

  Orbit withArea(int newArea) {
    return new Orbit(
        index, number, pattern, origin, newArea, stabiliser, layout, firstFunction, electricEnergy);
  }
}
