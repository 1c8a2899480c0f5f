package org.glueball.internal.group;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.glueball.internal.numeric.Vectors;

/**
 * Builds the matrices of an irrep from its weights and the relation {@code [E_i, F_j] = delta_ij
 * H_i}.
 *
 * <p>The states of a weight are spanned by lowered states from one level up. Their scalar products
 * need only matrix elements of higher levels, and a Cholesky factor of those is the next block of
 * E.
 */
final class HighestWeightModule {
  private final List<List<Integer>> weights;
  private final List<List<Integer>> roots;
  private final List<double[][]> raising;

  /** The state {@code F_root |state>}. */
  private record Lowered(int root, int state) {}

  private HighestWeightModule(List<List<Integer>> weights, List<List<Integer>> roots) {
    this.weights = weights;
    this.roots = roots;
    raising = roots.stream().map(root -> new double[weights.size()][weights.size()]).toList();
  }

  /** Takes the weight of each state, level by level from the highest, and the simple roots. */
  static Generators of(List<List<Integer>> weights, List<List<Integer>> roots) {
    HighestWeightModule module = new HighestWeightModule(weights, roots);
    weights.stream().distinct().skip(1).forEach(module::addWeight);
    return new Generators(weights, roots, module.raising);
  }

  private void addWeight(List<Integer> weight) {
    List<Lowered> spanning = new ArrayList<>();
    for (int root = 0; root < roots.size(); root++) {
      List<Integer> step = roots.get(root);
      for (int state :
          statesOf(
              IntStream.range(0, weight.size())
                  .mapToObj(k -> weight.get(k) + step.get(k))
                  .toList())) {
        spanning.add(new Lowered(root, state));
      }
    }
    double[][] gram =
        spanning.stream()
            .map(one -> spanning.stream().mapToDouble(other -> overlap(one, other)).toArray())
            .toArray(double[][]::new);
    for (int state : statesOf(weight)) {
      int pivot =
          IntStream.range(0, gram.length)
              .reduce((one, other) -> gram[other][other] > 1.001 * gram[one][one] ? other : one)
              .orElseThrow();
      double[] column = Vectors.scale(gram[pivot].clone(), 1 / Math.sqrt(gram[pivot][pivot]));
      for (int k = 0; k < gram.length; k++) {
        raising.get(spanning.get(k).root())[spanning.get(k).state()][state] =
            Math.abs(column[k]) < 1e-12 ? 0 : column[k];
        Vectors.add(gram[k], -column[k], column);
      }
    }
  }

  private double overlap(Lowered one, Lowered other) {
    double sum = one.equals(other) ? weights.get(one.state()).get(one.root()) : 0;
    for (int above = 0; above < weights.size(); above++) {
      sum +=
          raising.get(other.root())[above][one.state()]
              * raising.get(one.root())[above][other.state()];
    }
    return sum;
  }

  private int[] statesOf(List<Integer> weight) {
    return IntStream.range(0, weights.size())
        .filter(state -> weights.get(state).equals(weight))
        .toArray();
  }
}
