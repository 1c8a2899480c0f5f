package org.glueball.internal.invariant;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.SparseMatrix;
import org.glueball.internal.numeric.Vectors;

/**
 * An irrep in its standard basis. The steps that made the basis from the highest weight are kept,
 * and replaying them gives every other copy of the irrep the same basis.
 *
 * @param steps for each state but the first, which earlier state is lowered by which root
 */
record IrrepMatrices(List<List<Integer>> weights, List<SparseMatrix> lowering, List<Step> steps) {
  record Step(int from, int root) {}

  /** Builds the irrep that a highest-weight vector generates in some module. */
  static IrrepMatrices generatedBy(double[] highest, WeightModule module) {
    List<double[]> states = new ArrayList<>(List.of(highest));
    List<Step> steps = new ArrayList<>();
    for (int from = 0; from < states.size(); from++) {
      for (int root = 0; root < module.lowering().size(); root++) {
        if (lower(states, new Step(from, root), module)) {
          steps.add(new Step(from, root));
        }
      }
    }
    List<SparseMatrix> lowering = new ArrayList<>();
    for (UnaryOperator<double[]> operator : module.lowering()) {
      lowering.add(
          SparseMatrix.ofColumns(
              states.stream()
                  .map(operator)
                  .map(
                      image ->
                          states.stream().mapToDouble(state -> Vectors.dot(state, image)).toArray())
                  .toArray(double[][]::new)));
    }
    List<List<Integer>> weights = new ArrayList<>();
    for (double[] state : states) {
      weights.add(
          module
              .weights()
              .get(
                  IntStream.range(0, state.length)
                      .filter(k -> state[k] != 0)
                      .findFirst()
                      .orElseThrow()));
    }
    return new IrrepMatrices(weights, lowering, steps);
  }

  /** Returns the standard basis of the copy that a highest-weight vector generates. */
  List<double[]> replay(double[] highest, WeightModule module) {
    List<double[]> states = new ArrayList<>(List.of(highest));
    for (Step step : steps) {
      if (!lower(states, step, module)) {
        throw new IllegalStateException("a copy of an irrep has too few states");
      }
    }
    return states;
  }

  /** Adds the part of a lowered state that is new, if there is any. */
  private static boolean lower(List<double[]> states, Step step, WeightModule module) {
    double[] state = module.lowering().get(step.root()).apply(states.get(step.from()));
    Scalars.REAL.orthogonalise(state, states);
    double norm = Vectors.norm(state);
    return norm > 1e-6 && states.add(Vectors.scale(state, 1 / norm));
  }
}
