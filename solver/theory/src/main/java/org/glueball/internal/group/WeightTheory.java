package org.glueball.internal.group;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The irreps of a Lie group by their highest weights, in coordinates in which weights add. */
interface WeightTheory extends RepresentationTheory {
  /** Returns the highest weight of the adjoint irrep; zero for U(1). */
  int[] adjoint();

  /** Visits the weight of every state of an irrep. */
  void forEachWeight(int[] highest, Consumer<int[]> visitor);

  /** Returns the weights of the plaquette's irrep, the highest first. */
  List<int[]> strandWeights();

  /**
   * Makes a weight dominant, in place, by the shifted action of the Weyl group.
   *
   * @return the sign of the reflections, or 0 if the weight lies on a wall
   */
  int straighten(int[] weight);

  Generators generators();

  @Override
  default List<Share> product(int[] one, int[] other) {
    return racahSpeiser(one, visitor -> forEachWeight(other, visitor));
  }

  @Override
  default List<Share> timesStrand(int[] irrep, boolean conjugate) {
    Stream<int[]> strand =
        strandWeights().stream()
            .map(
                weight -> Arrays.stream(weight).map(entry -> conjugate ? -entry : entry).toArray());
    return racahSpeiser(irrep, strand::forEach);
  }

  /** Multiplies an irrep by the states with some weights. */
  private List<Share> racahSpeiser(int[] irrep, Consumer<Consumer<int[]>> weights) {
    Map<List<Integer>, Share> shares = new LinkedHashMap<>();
    weights.accept(
        weight -> {
          int[] sum = IntStream.range(0, weight.length).map(i -> irrep[i] + weight[i]).toArray();
          int sign = straighten(sum);
          if (sign != 0) {
            shares.merge(
                labels(sum),
                new Share(sum, sign),
                (known, more) -> new Share(known.irrep(), known.copies() + more.copies()));
          }
        });
    return shares.values().stream().filter(share -> share.copies() > 0).toList();
  }
}
