package org.glueball.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A finite gauge group, given by unitary matrices that generate the plaquette's irrep. It serves
 * exact diagonalisation and real time only.
 *
 * <p>A set K is built in rounds: each adds, of the elements that K does not yet generate, those
 * with the largest Re tr. E^2 is the Laplacian of the Cayley graph of K, which on an irrep R is the
 * sum over K of {@code 1 - Re chi_R(k) / dim R}.
 */
@ConsumerType
public interface FiniteGroup extends GaugeGroup {
  /** The most elements that a group may have. */
  int LARGEST_ORDER = 2000;

  /** Returns the generators, each to 10 digits or better. */
  List<ComplexMatrix> generators();

  /** Returns the number of elements within which the generators must close. */
  default int largestOrder() {
    return LARGEST_ORDER;
  }

  /**
   * Names an irrep by its dimension, and a letter for its place among the irreps of that dimension.
   *
   * @param highestWeight that place, from 0, in the order in which products of plaquettes reach
   *     them
   */
  @Override
  default String irrepName(List<Integer> highestWeight, int dimension) {
    int place = highestWeight.get(0);
    return dimension
        + (place < 26 ? "" : Character.toString('a' + place / 26 - 1))
        + Character.toString('a' + place % 26);
  }
}
