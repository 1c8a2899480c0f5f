package org.glueball.internal.group;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Lie algebra in the plaquette's irrep, on orthonormal states of definite weight.
 *
 * @param weights of each state, as Dynkin labels and charge; the highest first
 * @param roots the simple roots in the same coordinates
 * @param raising a real matrix for each simple root; its transpose lowers
 */
public record Generators(
    List<List<Integer>> weights, List<List<Integer>> roots, List<double[][]> raising) {
  /** Returns the positive roots. */
  public List<List<Integer>> positiveRoots() {
    return positive(roots);
  }

  /** Every positive root comes from a simple one by reflections that raise it. */
  static List<List<Integer>> positive(List<List<Integer>> simple) {
    List<List<Integer>> positive = new ArrayList<>(simple);
    for (int next = 0; next < positive.size(); next++) {
      List<Integer> root = positive.get(next);
      for (int i = 0; i < simple.size(); i++) {
        int label = root.get(i);
        List<Integer> step = simple.get(i);
        List<Integer> image =
            IntStream.range(0, root.size())
                .mapToObj(k -> root.get(k) - label * step.get(k))
                .toList();
        if (label < 0 && !positive.contains(image)) {
          positive.add(image);
        }
      }
    }
    return positive;
  }
}
