package org.glueball.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A gauge group given by its Cartan data: any compact simple group, with or without a factor U(1).
 *
 * <p>The generators are normalised to {@code tr T^a T^b = delta / 2} in the plaquette's irrep, so
 * E^2 is dim G / (2n) there, with n the irrep's dimension. The route by characters is not
 * available.
 */
@ConsumerType
public interface LieGroup extends GaugeGroup {
  /** Returns the Cartan matrix: row i holds the Dynkin labels of simple root i. Empty for U(1). */
  List<List<Integer>> cartanMatrix();

  /** Returns the Dynkin labels of the plaquette's irrep. */
  List<Integer> highestWeight();

  /** Tells whether there is also a factor U(1), as in U(n); the plaquette then has charge 1. */
  default boolean charged() {
    return false;
  }

  /**
   * Returns the Cartan matrix of a type, with the roots numbered as by Bourbaki.
   *
   * @param series a letter from A to G
   * @throws IllegalArgumentException if there is no such simple algebra
   */
  static List<List<Integer>> cartanMatrix(char series, int rank) {
    return DynkinDiagrams.cartanMatrix(series, rank);
  }
}
