package org.glueball.api;

import java.util.Arrays;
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
    boolean exists =
        switch (series) {
          case 'A' -> rank >= 1;
          case 'B', 'C' -> rank >= 2;
          case 'D' -> rank >= 3;
          case 'E' -> rank >= 6 && rank <= 8;
          case 'F' -> rank == 4;
          case 'G' -> rank == 2;
          default -> false;
        };
    if (!exists) {
      throw new Refusal("there is no simple Lie algebra " + series + rank);
    }
    int[][] matrix = new int[rank][rank];
    for (int node = 0; node < rank; node++) {
      matrix[node][node] = 2;
      int neighbour = earlierNeighbour(series, rank, node);
      if (neighbour >= 0) {
        matrix[node][neighbour] = -1;
        matrix[neighbour][node] = -1;
      }
    }
    switch (series) {
      case 'B' -> matrix[rank - 2][rank - 1] = -2;
      case 'C' -> matrix[rank - 1][rank - 2] = -2;
      case 'F' -> matrix[1][2] = -2;
      case 'G' -> matrix[1][0] = -3;
      default -> {}
    }
    return Arrays.stream(matrix).map(row -> Arrays.stream(row).boxed().toList()).toList();
  }

  /** The node to which a node is joined, or -1 for the one at the root of the diagram. */
  private static int earlierNeighbour(char series, int rank, int node) {
    if (series == 'E' && (node == 1 || node == 2)) {
      return node == 1 ? 3 : 0;
    }
    return series == 'D' && node == rank - 1 ? node - 2 : node - 1;
  }
}
