package org.glueball.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.group.Irrep;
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

  /**
   * A small population is enough to tell that a count is beyond this, and so beyond any machine.
   */
  private static final double HOPELESS = 1e15;

  private static final int SMALL_POPULATION = 20;

  private StateCount() {}

  /**
   * Returns the states and the patterns, each right to a factor of about three, or more roughly if
   * they are far too many.
   */
  public static double[] estimate(Graph graph, Labels labels) {
    double sectors = 1;
    Region region = graph.region();
    for (int axis = 0; axis < region.cells().size(); axis++) {
      // Quarks can make any flux.
      sectors *=
          region.open().get(axis) || graph.matter().isPresent()
              ? 1
              : fluxes(graph, labels, region.cells().get(axis));
    }
    int population =
        all(graph, labels, false, SMALL_POPULATION) > HOPELESS ? SMALL_POPULATION : POPULATION;
    return new double[] {
      Math.max(1, all(graph, labels, true, population) / sectors),
      Math.max(1, all(graph, labels, false, population) / sectors)
    };
  }

  /**
   * Returns the most states of a pattern that has one irrep on every link. Every symmetry keeps
   * such a pattern, so none makes it smaller.
   */
  public static double uniform(Graph graph, Labels labels) {
    boolean evenSides = graph.region().cells().stream().allMatch(cells -> cells % 2 == 0);
    double most = 1;
    for (byte label = 1; label > 0 && label < labels.irreps().size(); label++) {
      Irrep irrep = labels.irreps().get(label);
      // A cut through the torus must carry no flux of the centre.
      boolean reached = evenSides || Arrays.asList(irrep.times(irrep).irreps()).contains(irrep);
      if (reached && labels.moved(label, 0, true) == label) {
        byte[] pattern = new byte[graph.slots()];
        Arrays.fill(pattern, 0, graph.links(), label);
        most =
            Math.max(
                most,
                Arrays.stream(labels.invariants(pattern))
                    .asDoubleStream()
                    .reduce(1, (one, other) -> one * other));
      }
    }
    return most;
  }

  /**
   * The values that the flux around a torus can take, of which only one counts: the elements of the
   * centre, or the spread of a charge.
   */
  private static double fluxes(Graph graph, Labels labels, int cells) {
    Irreps irreps = graph.hamiltonian().irreps();
    if (irreps.finite().isPresent()) {
      return irreps.finite().get().centre();
    }
    if (irreps.generators().weights().get(0).size() > irreps.generators().roots().size()) {
      return Math.max(
          1,
          0.6
              * labels.irreps().stream()
                  .map(irrep -> irrep.highestWeight().get(irrep.highestWeight().size() - 1))
                  .distinct()
                  .count()
              * Math.sqrt(
                  graph.region().cells().stream().reduce(1, (one, other) -> one * other)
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

  private static double all(Graph graph, Labels labels, boolean states, int size) {
    SplittableRandom random = new SplittableRandom(1);
    byte[][] population = new byte[size][graph.slots()];
    BitSet chosen = new BitSet();

    double count = 1;
    for (int site = 0; site < graph.sites() && count > 0; site++) {
      for (int end : graph.ends(site)) {
        int link = Lattice.link(end);
        if (!chosen.get(link)) {
          chosen.set(link);
          boolean fixed = graph.isImaginary(link);
          int choices = labels.count(link);
          count *= fixed ? 1 : choices;
          Arrays.stream(population)
              .forEach(
                  pattern ->
                      pattern[link] = fixed ? Labels.PLAQUETTE : (byte) random.nextInt(choices));
        }
      }
      double[] sums = new double[size + 1];
      for (int k = 0; k < size; k++) {
        int invariants = labels.invariants(population[k], site);
        sums[k + 1] = sums[k] + (states ? invariants : Math.min(1, invariants));
      }
      count *= sums[size] / size;
      byte[][] parents = population.clone();
      for (int k = 0, parent = 0; k < size && count > 0; k++) {
        while (sums[parent + 1] <= (k + 0.5) * sums[size] / size) {
          parent++;
        }
        population[k] = parents[parent].clone();
      }
    }
    return count
        * graph.matter().map(matter -> shareWithContent(graph, matter, population)).orElse(1.0);
  }

  /** H keeps the number of quarks of each flavour. */
  private static double shareWithContent(Graph graph, Matter matter, byte[][] population) {
    int found = 0;
    for (byte[] pattern : population) {
      int[] missing = matter.content(graph.hamiltonian().irreps().defining().dimension());
      for (int site = 0; site < graph.sites(); site++) {
        List<Integer> content = matter.at(site).content(pattern[graph.links() + site]);
        int sign = matter.isOdd(site) ? -1 : 1;
        Arrays.setAll(missing, flavour -> missing[flavour] - sign * content.get(flavour));
      }
      found += Arrays.stream(missing).allMatch(count -> count == 0) ? 1 : 0;
    }
    return Math.max(1.0, found) / population.length;
  }
}
