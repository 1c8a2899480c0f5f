package org.glueball.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.numeric.Vectors;

/**
 * Estimates the states of a graph in a fraction of a second, however many they are, by sequential
 * Monte Carlo: a population of patterns grows link by link, and is resampled by the invariants of
 * each site that it completes.
 */
public final class StateCount {
  private static final int POPULATION = 2000;

  private StateCount() {}

  /** Returns the states and the patterns, each right to a factor of about three. */
  public static double[] estimate(Graph graph, Labels labels) {
    double sectors =
        graph.isOpen()
            ? 1
            : graph.cells().stream()
                .mapToDouble(cells -> fluxes(graph, labels, cells))
                .reduce(1, (one, other) -> one * other);
    return Stream.of(true, false)
        .mapToDouble(states -> Math.max(1, all(graph, labels, states) / sectors))
        .toArray();
  }

  /**
   * The values that the flux around a torus can take, of which only one counts: the elements of the
   * centre, or the spread of a charge.
   */
  private static double fluxes(Graph graph, Labels labels, int cells) {
    Irreps irreps = graph.hamiltonian().irreps();
    if (irreps.generators().weights().get(0).size() > irreps.generators().roots().size()) {
      return Math.max(
          1,
          0.6
              * labels.irreps().stream()
                  .map(irrep -> irrep.highestWeight().get(irrep.highestWeight().size() - 1))
                  .distinct()
                  .count()
              * Math.sqrt(
                  graph.cells().stream().reduce(1, (one, other) -> one * other)
                      / (double) (cells * cells)));
    }
    // A weight lies in the root lattice when its coordinates along the simple roots are whole.
    RealMatrix roots =
        MatrixUtils.createRealMatrix(
            irreps.generators().roots().stream()
                .map(root -> root.stream().mapToDouble(label -> label).toArray())
                .toArray(double[][]::new));
    double[] strand =
        MatrixUtils.inverse(roots)
            .preMultiply(
                irreps.defining().highestWeight().stream().mapToDouble(label -> label).toArray());
    return IntStream.iterate(1, strands -> strands + 1)
        .filter(strands -> Cells.isWhole(Vectors.scale(strand.clone(), strands)))
        .findFirst()
        .orElseThrow();
  }

  private static double all(Graph graph, Labels labels, boolean states) {
    SplittableRandom random = new SplittableRandom(1);
    byte[][] population = new byte[POPULATION][graph.links()];
    BitSet chosen = new BitSet();
    int choices = labels.irreps().size();
    double count = 1;
    for (int site = 0; site < graph.sites() && count > 0; site++) {
      for (int link :
          Arrays.stream(graph.ends(site))
              .map(Lattice::link)
              .filter(one -> !chosen.get(one))
              .toArray()) {
        chosen.set(link);
        count *= choices;
        Arrays.stream(population)
            .forEach(pattern -> pattern[link] = (byte) random.nextInt(choices));
      }
      double[] sums = new double[POPULATION + 1];
      for (int k = 0; k < POPULATION; k++) {
        int invariants = labels.invariants(population[k], site);
        sums[k + 1] = sums[k] + (states ? invariants : Math.min(1, invariants));
      }
      count *= sums[POPULATION] / POPULATION;
      byte[][] parents = population.clone();
      for (int k = 0, parent = 0; k < POPULATION && count > 0; k++) {
        while (sums[parent + 1] <= (k + 0.5) * sums[POPULATION] / POPULATION) {
          parent++;
        }
        population[k] = parents[parent].clone();
      }
    }
    return count;
  }
}
