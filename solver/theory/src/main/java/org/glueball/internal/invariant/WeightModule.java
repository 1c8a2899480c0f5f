package org.glueball.internal.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.glueball.internal.group.Generators;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.SparseMatrix;
import org.glueball.internal.numeric.Vectors;

/**
 * A real representation of the Lie algebra on an orthonormal basis of weight states.
 *
 * @param weights of each state
 * @param lowering one operator per simple root; its transpose raises
 */
record WeightModule(List<List<Integer>> weights, List<UnaryOperator<double[]>> lowering) {
  /** The plugin's defining representation, or the one on its conjugate. */
  static WeightModule defining(Generators defining, boolean conjugate) {
    int n = defining.weights().size();
    int sign = conjugate ? -1 : 1;
    List<UnaryOperator<double[]>> lowering = new ArrayList<>();
    for (double[][] raising : defining.raising()) {
      lowering.add(
          state ->
              IntStream.range(0, n)
                  .mapToDouble(i -> lowered(raising, conjugate, state, i))
                  .toArray());
    }
    return new WeightModule(
        defining.weights().stream()
            .map(weight -> weight.stream().map(label -> sign * label).toList())
            .toList(),
        lowering);
  }

  /** The tensor product, in which the second factor's index runs fastest. */
  static WeightModule product(IrrepMatrices one, IrrepMatrices other) {
    List<List<Integer>> weights = new ArrayList<>();
    for (List<Integer> first : one.weights()) {
      for (List<Integer> second : other.weights()) {
        weights.add(
            IntStream.range(0, first.size())
                .mapToObj(label -> first.get(label) + second.get(label))
                .toList());
      }
    }
    int inner = other.weights().size();
    List<UnaryOperator<double[]>> lowering = new ArrayList<>();
    for (int root = 0; root < one.lowering().size(); root++) {
      SparseMatrix first = one.lowering().get(root);
      SparseMatrix second = other.lowering().get(root);
      lowering.add(
          state ->
              Vectors.sum(
                  first.apply(state, first.columns(), inner), 1, second.apply(state, inner, 1)));
    }
    return new WeightModule(weights, lowering);
  }

  /**
   * Returns an orthonormal basis of the states of a weight that no state above lowers into.
   *
   * @param roots the weight that each lowering operator takes away
   */
  List<double[]> highestWeightVectors(List<Integer> weight, List<List<Integer>> roots) {
    int[] states = statesOf(weight);
    List<double[]> lowered = new ArrayList<>();
    for (int root = 0; root < roots.size(); root++) {
      List<Integer> step = roots.get(root);
      for (int above :
          statesOf(
              IntStream.range(0, weight.size())
                  .mapToObj(k -> weight.get(k) + step.get(k))
                  .toList())) {
        double[] image = lowering.get(root).apply(Vectors.unit(weights.size(), above));
        lowered.add(Arrays.stream(states).mapToDouble(state -> image[state]).toArray());
      }
    }
    List<double[]> descendants = Scalars.REAL.span(lowered.toArray(double[][]::new));
    double[][] complement = new double[states.length][];
    for (int k = 0; k < states.length; k++) {
      complement[k] = Vectors.unit(states.length, k);
      Scalars.REAL.orthogonalise(complement[k], descendants);
    }
    List<double[]> vectors = new ArrayList<>();
    for (double[] compact : Scalars.REAL.span(complement)) {
      double[] vector = new double[weights.size()];
      for (int k = 0; k < states.length; k++) {
        vector[states[k]] = compact[k];
      }
      vectors.add(vector);
    }
    return vectors;
  }

  private int[] statesOf(List<Integer> weight) {
    return IntStream.range(0, weights.size())
        .filter(state -> weights.get(state).equals(weight))
        .toArray();
  }

  private static double lowered(double[][] raising, boolean conjugate, double[] state, int i) {
    return IntStream.range(0, state.length)
        .mapToDouble(j -> (conjugate ? 0 - raising[i][j] : raising[j][i]) * state[j])
        .sum();
  }
}
