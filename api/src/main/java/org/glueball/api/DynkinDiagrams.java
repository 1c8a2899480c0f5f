package org.glueball.api;

import java.util.Arrays;
import java.util.List;

/** The Cartan matrices of the simple Lie algebras. */
final class DynkinDiagrams {
  private DynkinDiagrams() {}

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
