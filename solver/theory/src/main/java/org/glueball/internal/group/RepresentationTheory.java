package org.glueball.internal.group;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * What a plugin's statement of a group implies for its irreps. An irrep is a vector of integers in
 * coordinates of the implementation's choice.
 */
interface RepresentationTheory {
  /** An irrep in a product, and how often it occurs. */
  record Share(int[] irrep, int copies) {}

  /** Returns the singlet. */
  int[] zero();

  /**
   * Returns what tells an irrep from all others: for a Lie group its Dynkin labels, then any
   * charge.
   */
  List<Integer> labels(int[] irrep);

  int dimension(int[] irrep);

  /** Returns the eigenvalue of E^2. */
  BigFraction casimir(int[] irrep);

  int[] conjugate(int[] irrep);

  /** Returns the irreps in the product of two. */
  List<Share> product(int[] one, int[] other);

  /** Returns the irreps in the product of one with the plaquette's irrep, or with its conjugate. */
  List<Share> timesStrand(int[] irrep, boolean conjugate);
}
