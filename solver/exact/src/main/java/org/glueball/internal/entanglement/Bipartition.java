package org.glueball.internal.entanglement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.network.Amplitudes;
import org.glueball.internal.network.Graph;
import org.glueball.internal.network.Labels;
import org.glueball.internal.network.SectorStates;
import org.glueball.internal.network.TermProduct;
import org.glueball.internal.network.TermRows;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.numeric.Vectors;

/**
 * Writes a state as a matrix between the states of a region and those of the rest. The irreps that
 * cross the boundary are common to both. Thread-safe.
 */
public final class Bipartition {
  private final SectorStates space;
  private final Labels labels;
  private final Graph graph;
  private final BitSet region;
  private final long[][] hashes;
  private final Memo<Long, SiteSplitting> splittings = new Memo<>();

  /**
   * The entries of that matrix for one pattern. Rows, columns and the irreps on the boundary go by
   * their hashes.
   *
   * @param dimensions the product of those of the irreps on the boundary
   * @param amplitudes as complex numbers
   */
  record Entries(
      long[] rows, long[] columns, long[] crossings, double[] dimensions, double[] amplitudes) {}

  /** Takes the sites of the region. */
  public Bipartition(SectorStates space, BitSet region) {
    this.space = space;
    this.region = region;
    labels = space.terms().orbits().labels();
    graph = labels.graph();
    hashes = labels.hashes(2, 5);
  }

  /** Returns the reduced state, given the real part of a state and perhaps an imaginary one. */
  public ReducedState reduce(List<double[]> parts) {
    TermRows terms = space.terms();
    Amplitudes amplitudes = new Amplitudes(space);
    SchmidtBlocks blocks = new SchmidtBlocks();
    // Only a few pieces are spread out at a time, which bounds the memory.
    for (int first = 0; first < terms.pieces(); first += Parallel.threads()) {
      List<Integer> pieces =
          IntStream.range(first, Math.min(terms.pieces(), first + Parallel.threads()))
              .boxed()
              .toList();
      Parallel.map(pieces, piece -> entries(amplitudes, parts, piece))
          .forEach(ofPiece -> ofPiece.forEach(blocks::add));
    }
    return blocks.reduce();
  }

  private List<Entries> entries(Amplitudes amplitudes, List<double[]> parts, int piece) {
    List<Entries> entries = new ArrayList<>();
    TermProduct product = space.newProduct();
    for (int orbit = space.terms().start(piece); orbit < space.terms().start(piece + 1); orbit++) {
      for (Amplitudes.Image image : amplitudes.images(orbit)) {
        entries.add(split(image.pattern(), amplitudes.of(image, product, parts)));
      }
    }
    return entries;
  }

  private Entries split(byte[] pattern, double[] given) {
    double[] amplitudes = Vectors.scale(given, sign(pattern));
    int count = amplitudes.length / 2;
    long[][] keys = new long[3][count];
    double[] dimensions = new double[count];
    dimensions[0] = 1;
    int outer = 1;
    for (int site = 0; site < graph.sites(); site++) {
      SiteSplitting splitting = splitting(pattern, site);
      int states = splitting.matrix().rows();
      double[] turned = new double[amplitudes.length];
      splitting.matrix().apply(amplitudes, turned, outer, amplitudes.length / outer / states);
      amplitudes = turned;
      outer *= states;
      // From the end, so that no key is overwritten before it is read.
      for (int k = outer - 1; k >= 0; k--) {
        keys[0][k] = keys[0][k / states] + splitting.inside()[k % states];
        keys[1][k] = keys[1][k / states] + splitting.outside()[k % states];
        keys[2][k] = keys[2][k / states] + splitting.crossing()[k % states];
        dimensions[k] = dimensions[k / states] * splitting.dimensions()[k % states];
      }
    }
    return new Entries(keys[0], keys[1], keys[2], dimensions, amplitudes);
  }

  private SiteSplitting splitting(byte[] pattern, int site) {
    long hash = 0;
    for (int end : graph.ends(site)) {
      hash += hashes[end][pattern[Lattice.link(end)]];
    }
    return splittings.get(
        hash, () -> SiteSplitting.of(labels, pattern, site, this::isInside, hashes));
  }

  /** Static charges and quarks belong to their site. */
  private boolean isInside(int end) {
    return region.get(graph.start(end))
        && (Lattice.link(end) >= graph.realLinks() || region.get(graph.start(end ^ 1)));
  }

  /** Returns the sign that puts the particles of the region before all others. */
  private int sign(byte[] pattern) {
    int outside = 0;
    int passed = 0;
    for (long rest = labels.oddSites(pattern); rest != 0; rest &= rest - 1) {
      boolean inside = region.get(Long.numberOfTrailingZeros(rest));
      passed += inside ? outside : 0;
      outside += inside ? 0 : 1;
    }
    return passed % 2 == 0 ? 1 : -1;
  }
}
