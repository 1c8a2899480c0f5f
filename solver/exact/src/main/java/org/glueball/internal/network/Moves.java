package org.glueball.internal.network;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.lattice.Lattice;

/**
 * The patterns that a loop turns a pattern into, each with the symmetry that takes it to the stored
 * one of its orbit. It is scratch space for one thread.
 *
 * <p>The hash of a pattern is a sum over its links, so those of all its images change by a few
 * terms in a move. The image with the least hash is the one that is stored.
 */
final class Moves {
  private final Graph graph;
  private final Labels labels;

  /** For each link and label, its term in the hash of each image. */
  private final long[][][] terms;

  private final long[] images;
  private final long[] changed;
  private byte[] pattern = new byte[0];
  private byte[] moved = new byte[0];

  /** Hears of one move. The pattern is valid during the call. */
  interface Visitor {
    void visit(byte[] moved, long hash, int element);
  }

  Moves(Graph graph, Labels labels, long[][][] terms) {
    this.graph = graph;
    this.labels = labels;
    this.terms = terms;
    images = new long[terms[0][0].length];
    changed = images.clone();
  }

  static long[][][] terms(Graph graph, Labels labels, GraphSymmetry symmetry) {
    SplittableRandom random = new SplittableRandom(1);
    long[][] plain =
        Stream.generate(() -> random.longs(labels.irreps().size()).toArray())
            .limit(graph.links())
            .toArray(long[][]::new);
    long[][][] terms = new long[graph.links()][labels.irreps().size()][symmetry.elements().size()];
    for (int g = 0; g < symmetry.elements().size(); g++) {
      GraphSymmetry.Element element = symmetry.elements().get(g);
      for (int link = 0; link < terms.length; link++) {
        int step = element.steps()[link];
        for (int label = 0; label < terms[link].length; label++) {
          terms[link][label][g] =
              plain[Lattice.link(step)][labels.moved((byte) label, step, element.conjugates())];
        }
      }
    }
    return terms;
  }

  /** Turns to a pattern, and returns the hashes of its images. */
  long[] load(byte[] next) {
    pattern = next;
    moved = next.clone();
    Arrays.fill(images, 0);
    for (int link = 0; link < next.length; link++) {
      long[] term = terms[link][next[link]];
      for (int g = 0; g < images.length; g++) {
        images[g] += term[g];
      }
    }
    return images;
  }

  /** Visits the products with the trace around a loop in an irrep. */
  void around(int[] steps, Irrep irrep, Visitor visitor) {
    choose(
        steps, new byte[][][] {labels.times(irrep), labels.times(irrep.conjugate())}, 0, visitor);
  }

  private void choose(int[] steps, byte[][][] products, int next, Visitor visitor) {
    if (next == steps.length) {
      if (labels.invariants(moved, graph.start(steps[0])) > 0) {
        report(steps, visitor);
      }
      return;
    }
    int link = Lattice.link(steps[next]);
    for (byte label : products[steps[next] & 1][pattern[link]]) {
      moved[link] = label;
      if (next == 0 || labels.invariants(moved, graph.start(steps[next])) > 0) {
        choose(steps, products, next + 1, visitor);
      }
    }
    moved[link] = pattern[link];
  }

  private void report(int[] steps, Visitor visitor) {
    System.arraycopy(images, 0, changed, 0, images.length);
    for (int step : steps) {
      long[] added = terms[Lattice.link(step)][moved[Lattice.link(step)]];
      long[] removed = terms[Lattice.link(step)][pattern[Lattice.link(step)]];
      for (int g = 0; g < changed.length; g++) {
        changed[g] += added[g] - removed[g];
      }
    }
    int least = 0;
    for (int g = 1; g < changed.length; g++) {
      least = changed[g] < changed[least] ? g : least;
    }
    visitor.visit(moved, changed[least], least);
  }
}
