package org.glueball.internal.network;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.symmetry.InducedRepresentation;

/**
 * The states of one sector. A vector holds, for each state of each stored pattern, the components
 * of the sector's representation; the rest of an orbit follows by symmetry. Thread-safe.
 */
public final class SectorStates {
  private static final int PIECES = 256;

  private final TermRows terms;
  private final Orbits orbits;
  private final int width;
  private final Scalars scalars;
  private final double[][] inverses;

  /** Where the pieces of work begin, each with about the same number of states. */
  private final int[] pieces;

  private final Memo<Integer, List<List<Term>>> stabilisers = new Memo<>();

  /** Work on some orbits, with scratch space. */
  interface Work {
    void on(int number, Orbits.Orbit orbit, TermBuilder builder, TermProduct product);
  }

  /** Takes a representation of the graph's symmetry. */
  public SectorStates(TermRows terms, InducedRepresentation sector) {
    this.terms = terms;
    orbits = terms.orbits();
    width = sector.components();
    scalars = sector.scalars();
    inverses =
        orbits.symmetry().elements().stream()
            .map(element -> transposed(sector, element.packed()))
            .toArray(double[][]::new);
    List<Orbits.Orbit> all = orbits.list();
    long share = 64L + orbits.stored() / PIECES;
    pieces =
        IntStream.rangeClosed(0, all.size())
            .filter(
                k ->
                    k == 0
                        || k == all.size()
                        || all.get(k).first() / share != all.get(k - 1).first() / share)
            .toArray();
  }

  private double[] transposed(InducedRepresentation sector, int element) {
    InducedRepresentation.Action action = sector.action(element);
    int block = sector.width();
    double[] matrix = new double[width * width];
    for (int k = 0; k < action.blocks().length; k++) {
      int arm = k / block / block;
      matrix[
              (action.sources()[arm] * block + k % block) * width
                  + arm * block
                  + k / block % block] =
          action.blocks()[k];
    }
    return matrix;
  }

  /** Returns the length of a vector. */
  public int length() {
    return Math.multiplyExact(orbits.stored(), width);
  }

  /** Returns whether pairs of components are complex numbers. */
  public Scalars scalars() {
    return scalars;
  }

  /** Returns E^2 for each component. */
  public double[] electricEnergies() {
    double[] energies = new double[length()];
    orbits
        .list()
        .forEach(
            orbit ->
                Arrays.fill(
                    energies,
                    orbit.first() * width,
                    (orbit.first() + orbit.dimension()) * width,
                    orbit.electricEnergy()));
    return energies;
  }

  /**
   * Returns the sum of the squares of some vectors, weighted with the energy of each real link in
   * turn.
   */
  public double[] linkEnergies(List<double[]> vectors) {
    Graph graph = orbits.graph();
    double[] stored = new double[graph.packedLinks().size()];
    for (Orbits.Orbit orbit : orbits.list()) {
      double probability = 0;
      for (double[] vector : vectors) {
        for (int k = orbit.first() * width; k < (orbit.first() + orbit.dimension()) * width; k++) {
          probability += vector[k] * vector[k];
        }
      }
      for (int link = 0; link < stored.length; link++) {
        stored[link] +=
            probability * graph.electricEnergy(link, orbits.labels().irrep(orbit.pattern()[link]));
      }
    }
    // Each stored pattern stands for all its images.
    List<GraphSymmetry.Element> elements = orbits.symmetry().elements();
    double[] energies = new double[stored.length];
    Arrays.setAll(
        energies,
        link ->
            elements.stream()
                .mapToDouble(element -> stored[Lattice.link(element.steps()[link])])
                .average()
                .orElseThrow());
    return energies;
  }

  /** Returns the product of a vector with the sum of the loops' traces, each with some weight. */
  public double[] loops(double[] weights, double[] x) {
    double[] y = new double[x.length];
    forEach(
        (number, orbit, builder, product) -> {
          for (Term term : terms.row(number, builder)) {
            if (weights[term.loop()] != 0) {
              product.add(
                  term,
                  weights[term.loop()],
                  x,
                  orbits.list().get(term.source()).first() * width,
                  y,
                  orbit.first() * width);
            }
          }
        });
    return y;
  }

  /**
   * Keeps what is unchanged by the symmetries of each pattern, in place. Only that belongs to the
   * sector.
   */
  public void project(double[] x) {
    forEach(
        (number, orbit, builder, product) ->
            project(number, builder, product, x, orbit.first() * width));
  }

  void project(int number, TermBuilder builder, TermProduct product, double[] x, int from) {
    Orbits.Orbit orbit = orbits.list().get(number);
    if (orbit.stabiliser().length > 1) {
      for (List<Term> transversal : stabilisers.get(number, () -> transversals(number, builder))) {
        double[] mean = new double[orbit.dimension() * width];
        transversal.forEach(term -> product.add(term, 1.0 / transversal.size(), x, from, mean, 0));
        System.arraycopy(mean, 0, x, from, mean.length);
      }
    }
  }

  /** A pattern of an orbit, with the map to it from the stored one. */
  record Image(byte[] pattern, Term placement) {}

  /**
   * Returns the amplitude of every spin network in a state, by its name. Of a level with several
   * states, this is one.
   */
  public Map<String, Complex> amplitudes(double[] x) {
    Map<String, Complex> named = new LinkedHashMap<>();
    TermBuilder builder = terms.newBuilder();
    TermProduct product = newProduct();
    for (int number = 0; number < orbits.list().size(); number++) {
      for (Image image : images(number, builder)) {
        List<Complex> amplitudes =
            amplitudes(image, product, x, orbits.list().get(number).first() * width);
        for (int state = 0; state < amplitudes.size(); state++) {
          named.put(orbits.labels().name(image.pattern(), state), amplitudes.get(state));
        }
      }
    }
    return named;
  }

  /**
   * Returns the amplitudes of a pattern's states, given where those of the stored pattern begin in
   * a vector.
   */
  List<Complex> amplitudes(Image image, TermProduct product, double[] x, int from) {
    Orbits.Orbit orbit = orbits.list().get(image.placement().source());
    double[] block = new double[orbit.dimension() * width];
    double norm =
        Math.sqrt((double) orbit.stabiliser().length * width / scalars.width() / inverses.length);
    product.add(image.placement(), norm, x, from, block, 0);
    return IntStream.range(0, orbit.dimension())
        .mapToObj(state -> scalars.entry(block, state * width / scalars.width()))
        .toList();
  }

  List<Image> images(int number, TermBuilder builder) {
    byte[] stored = orbits.list().get(number).pattern();
    Moves moves = orbits.newMoves();
    long[] hashes = moves.load(stored).clone();
    Set<Long> seen = new HashSet<>();
    List<Image> images = new ArrayList<>();
    for (int g = 0; g < hashes.length; g++) {
      if (seen.add(hashes[g])) {
        byte[] pattern = orbits.image(stored, g);
        int back = LongArrayList.wrap(moves.load(pattern)).indexOf(hashes[0]);
        images.add(new Image(pattern, builder.placement(pattern, number, back)));
      }
    }
    return images;
  }

  private void forEach(Work work) {
    Parallel.forEach(
        pieces.length - 1,
        piece -> {
          TermBuilder builder = terms.newBuilder();
          TermProduct product = newProduct();
          for (int number = pieces[piece]; number < pieces[piece + 1]; number++) {
            work.on(number, orbits.list().get(number), builder, product);
          }
        });
  }

  TermProduct newProduct() {
    return new TermProduct(width, inverses);
  }

  TermRows terms() {
    return terms;
  }

  int width() {
    return width;
  }

  private List<List<Term>> transversals(int number, TermBuilder builder) {
    Orbits.Orbit orbit = orbits.list().get(number);
    return orbits.symmetry().transversals(orbit.stabiliser(), orbits.graph().ends(0)).stream()
        .map(
            elements ->
                elements.stream().map(g -> builder.placement(orbit.pattern(), number, g)).toList())
        .toList();
  }
}
