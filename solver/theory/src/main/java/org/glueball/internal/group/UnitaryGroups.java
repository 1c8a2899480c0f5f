package org.glueball.internal.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.api.IntMatrix;
import org.glueball.api.TraceAlgebra;

/** SU(n) and U(n) from a trace algebra. Weights are the row lengths of {@link YoungDiagrams}. */
final class UnitaryGroups implements WeightTheory {
  private final TraceAlgebra algebra;
  private final IntMatrix weights;
  private final int colours;

  UnitaryGroups(TraceAlgebra algebra) {
    this.algebra = algebra;
    weights = algebra.definingRepresentation().weights();
    colours = algebra.colours();
  }

  @Override
  public int[] zero() {
    return new int[colours];
  }

  @Override
  public List<Integer> labels(int[] rows) {
    return IntStream.range(0, weights.columns())
        .mapToObj(
            label ->
                IntStream.range(0, colours)
                    .map(state -> rows[state] * weights.get(state, label))
                    .sum())
        .toList();
  }

  @Override
  public int dimension(int[] rows) {
    return YoungDiagrams.dimension(rows);
  }

  @Override
  public BigFraction casimir(int[] rows) {
    return YoungDiagrams.casimir(rows, algebra.fierz());
  }

  @Override
  public int[] conjugate(int[] rows) {
    return IntStream.range(0, colours).map(i -> -rows[colours - 1 - i]).toArray();
  }

  @Override
  public int[] adjoint() {
    return difference(0, colours - 1);
  }

  @Override
  public void forEachWeight(int[] rows, Consumer<int[]> visitor) {
    YoungDiagrams.forEachWeight(rows, visitor);
  }

  @Override
  public List<int[]> strandWeights() {
    return IntStream.range(0, colours)
        .mapToObj(row -> IntStream.range(0, colours).map(i -> i == row ? 1 : 0).toArray())
        .toList();
  }

  @Override
  public int straighten(int[] rows) {
    return YoungDiagrams.straighten(rows);
  }

  @Override
  public Generators generators() {
    List<double[][]> raising = new ArrayList<>();
    for (IntMatrix operator : algebra.definingRepresentation().raising()) {
      double[][] matrix = new double[colours][colours];
      IntStream.range(0, colours).forEach(i -> Arrays.setAll(matrix[i], j -> operator.get(i, j)));
      raising.add(matrix);
    }
    return new Generators(
        strandWeights().stream().map(this::labels).toList(),
        IntStream.range(1, colours).mapToObj(i -> labels(difference(i - 1, i))).toList(),
        raising);
  }

  private int[] difference(int upper, int lower) {
    int[] rows = zero();
    rows[upper]++;
    rows[lower]--;
    return rows;
  }
}
