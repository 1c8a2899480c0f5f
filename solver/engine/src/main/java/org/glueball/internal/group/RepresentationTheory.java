package org.glueball.internal.group;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * What a plugin's statement of a group implies for its irreps. A weight is a vector of integers in
 * coordinates of the implementation's choice, in which weights add.
 */
interface RepresentationTheory {
  /** The highest weight of the singlet. */
  int[] zero();

  /** The Dynkin labels of a weight, then its charge if the group has one. */
  List<Integer> labels(int[] weight);

  int dimension(int[] highest);

  BigFraction casimir(int[] highest);

  int[] conjugate(int[] highest);

  /** The highest weight of the adjoint irrep; zero for U(1). */
  int[] adjoint();

  /** Visits the weight of every state of an irrep. */
  void forEachWeight(int[] highest, Consumer<int[]> visitor);

  /** The weights of the plaquette's irrep, the highest first. */
  List<int[]> strandWeights();

  /**
   * Makes a weight dominant, in place, by the shifted action of the Weyl group.
   *
   * @return the sign of the reflections, or 0 if the weight lies on a wall
   */
  int straighten(int[] weight);

  Generators generators();
}
