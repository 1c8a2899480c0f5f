package org.glueball.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.symmetry.InducedRepresentation;

/**
 * The states of one sector. A vector holds, for each state of each stored pattern, the components
 * of the sector's representation; the rest of an orbit follows by symmetry. Thread-safe.
 */
public final class SectorStates {
  private static final int BATCH = 16;

  private final TermRows terms;
  private final Orbits orbits;
  private final int width;
  private final Scalars scalars;
  private final TermProduct.Turn[] inverses;
  private final int[] symmetricOrbits;
  private final Memo<Integer, List<List<Term>>> stabilisers = new Memo<>();

  /** Takes a representation of the graph's symmetry. */
  public SectorStates(TermRows terms, InducedRepresentation sector) {
    this.terms = terms;
    orbits = terms.orbits();
    scalars = orbits.graph().couplings().isReal() ? sector.scalars() : Scalars.COMPLEX;
    int doubling = scalars.width() / sector.scalars().width();
    width = sector.components() * doubling;
    inverses =
        orbits.symmetry().elements().stream()
            .map(element -> TermProduct.Turn.of(sector, element.packed(), doubling))
            .toArray(TermProduct.Turn[]::new);
    symmetricOrbits = orbits.symmetricOrbits();
  }

  /** Returns the length of a vector. */
  public int length() {
    return Math.multiplyExact(orbits.stored(), width);
  }

  /** Returns whether pairs of components are complex numbers. */
  public Scalars scalars() {
    return scalars;
  }

  /** Returns for each component a number that depends on its orbit. */
  public double[] diagonal(IntToDoubleFunction ofOrbit) {
    double[] diagonal = new double[length()];
    Parallel.forEach(
        terms.pieces(),
        piece -> {
          for (int orbit = terms.start(piece); orbit < terms.start(piece + 1); orbit++) {
            Arrays.fill(
                diagonal,
                orbits.first(orbit) * width,
                orbits.first(orbit + 1) * width,
                ofOrbit.applyAsDouble(orbit));
          }
        });
    return diagonal;
  }

  /**
   * Returns for each slot and each label the sum of the squares of some vectors' components that
   * have it.
   */
  public double[][] probabilities(List<double[]> vectors) {
    double[][] stored = noProbabilities();
    for (double[][] ofPiece :
        Parallel.map(
            IntStream.range(0, terms.pieces()).boxed().toList(),
            piece -> probabilities(vectors, piece))) {
      IntStream.range(0, stored.length)
          .forEach(slot -> Vectors.add(stored[slot], 1, ofPiece[slot]));
    }
    // Each stored pattern stands for all its images.
    double[][] all = noProbabilities();
    for (GraphSymmetry.Element element : orbits.symmetry().elements()) {
      for (int slot = 0; slot < all.length; slot++) {
        int step = element.image(2 * slot);
        for (int label = 0; label < all[slot].length; label++) {
          all[slot][label] +=
              stored[Lattice.link(step)][
                      orbits.labels().moved((byte) label, step, element.conjugates())]
                  / inverses.length;
        }
      }
    }
    return all;
  }

  private double[][] probabilities(List<double[]> vectors, int piece) {
    double[][] sums = noProbabilities();
    for (int orbit = terms.start(piece); orbit < terms.start(piece + 1); orbit++) {
      double probability = 0;
      for (double[] vector : vectors) {
        for (int k = orbits.first(orbit) * width; k < orbits.first(orbit + 1) * width; k++) {
          probability += vector[k] * vector[k];
        }
      }
      byte[] pattern = orbits.pattern(orbit);
      for (int slot = 0; slot < pattern.length; slot++) {
        sums[slot][pattern[slot]] += probability;
      }
    }
    return sums;
  }

  private double[][] noProbabilities() {
    return IntStream.range(0, orbits.graph().slots())
        .mapToObj(slot -> new double[orbits.labels().count(slot)])
        .toArray(double[][]::new);
  }

  /**
   * Sets y to the product of x with a diagonal matrix plus the loops and the hopping term, each
   * with some weight.
   */
  void multiply(double[] diagonal, double[] weights, double[] x, double[] y) {
    boolean moves = Arrays.stream(weights).anyMatch(weight -> weight != 0);
    Parallel.forEach(
        terms.pieces(),
        piece -> {
          int end = orbits.first(terms.start(piece + 1)) * width;
          for (int k = orbits.first(terms.start(piece)) * width; k < end; k++) {
            y[k] = diagonal[k] * x[k];
          }
          if (moves) {
            terms.addProduct(piece, weights, newProduct(), x, y);
          }
        });
  }

  /**
   * Keeps what is unchanged by the symmetries of each pattern, in place. Only that belongs to the
   * sector.
   */
  public void project(double[] x) {
    Parallel.forEach(
        (symmetricOrbits.length + BATCH - 1) / BATCH,
        batch -> {
          TermProduct product = newProduct();
          for (int k = batch * BATCH;
              k < Math.min(symmetricOrbits.length, (batch + 1) * BATCH);
              k++) {
            project(symmetricOrbits[k], product, x, orbits.first(symmetricOrbits[k]) * width);
          }
        });
  }

  /** Does the same for the states of one orbit, which begin at some position. */
  public void project(int orbit, TermProduct product, double[] x, int from) {
    for (List<Term> transversal :
        stabilisers.get(orbit, () -> terms.withBuilder(builder -> transversals(orbit, builder)))) {
      double[] mean = new double[orbits.dimension(orbit) * width];
      transversal.forEach(term -> product.add(term, 1.0 / transversal.size(), x, from, mean, 0));
      System.arraycopy(mean, 0, x, from, mean.length);
    }
  }

  private List<List<Term>> transversals(int orbit, TermBuilder builder) {
    byte[] pattern = orbits.pattern(orbit);
    List<List<Term>> all = new ArrayList<>();
    for (List<Integer> elements :
        orbits.symmetry().transversals(orbits.stabiliser(orbit), orbits.graph().ends(0))) {
      all.add(elements.stream().map(element -> builder.placement(pattern, element)).toList());
    }
    return all;
  }

  public TermProduct newProduct() {
    return new TermProduct(inverses);
  }

  public TermRows terms() {
    return terms;
  }

  /** Returns the doubles that a state of a pattern has. */
  public int width() {
    return width;
  }
}
