package org.glueball.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import org.glueball.internal.lattice.Lattice;

/**
 * The patterns from which some operators lead to a pattern, each with the symmetry that takes it to
 * the stored one of its orbit. It is scratch space for one thread.
 *
 * <p>The hash of a pattern is a sum over its slots, so those of all its images change by a few
 * terms in a move. The image with the least hash is the one that is stored.
 */
final class Moves {
  private final Labels labels;

  /** For each slot and label, its term in the hash of each image. */
  private final long[][][] terms;

  private final long[] images;
  private final long[] changed;
  private final byte[] moved;
  private byte[] pattern;

  /** For each move that was listed: its operator, its symmetry, and where its labels begin. */
  private final IntArrayList moves = new IntArrayList();

  private final IntArrayList newLabels = new IntArrayList();
  private final LongArrayList hashes = new LongArrayList();
  private int[] orbits = new int[0];

  /** Hears of one move. */
  interface Visitor {
    /**
     * Takes the pattern, which is valid during the call.
     *
     * @param orbit its number, or -1 if it is not known
     */
    void visit(int operator, byte[] moved, long hash, int element, int orbit);
  }

  Moves(Labels labels, long[][][] terms) {
    this.labels = labels;
    this.terms = terms;
    images = new long[terms[0][0].length];
    changed = images.clone();
    moved = new byte[terms.length];
    pattern = moved;
  }

  static long[][][] terms(Labels labels, GraphSymmetry symmetry) {
    long[][] plain = labels.hashes(1, 1);
    long[][][] terms = new long[plain.length][][];
    for (int slot = 0; slot < terms.length; slot++) {
      terms[slot] = new long[plain[slot].length][symmetry.elements().size()];
      for (int g = 0; g < symmetry.elements().size(); g++) {
        GraphSymmetry.Element element = symmetry.elements().get(g);
        int step = element.image(2 * slot);
        for (int label = 0; label < terms[slot].length; label++) {
          terms[slot][label][g] =
              plain[Lattice.link(step)][labels.moved((byte) label, step, element.conjugates())];
        }
      }
    }
    return terms;
  }

  /** Turns to a pattern, and returns the hashes of its images. */
  long[] load(byte[] next) {
    pattern = next;
    System.arraycopy(next, 0, moved, 0, moved.length);
    Arrays.fill(images, 0);
    for (int slot = 0; slot < next.length; slot++) {
      long[] term = terms[slot][next[slot]];
      for (int g = 0; g < images.length; g++) {
        images[g] += term[g];
      }
    }
    return images;
  }

  /**
   * Visits the sources of some operators. Their orbits are looked up together, so that the waits
   * for the memory overlap.
   */
  void visit(List<LocalOperator> operators, Long2IntOpenHashMap known, Visitor visitor) {
    moves.clear();
    newLabels.clear();
    hashes.clear();
    for (int number = 0; number < operators.size(); number++) {
      if (hasSources(operators.get(number))) {
        choose(operators.get(number), number, 0);
      }
    }
    orbits = IntArrays.grow(orbits, hashes.size());
    for (int move = 0; move < hashes.size(); move++) {
      orbits[move] = known.get(hashes.getLong(move));
    }
    for (int move = 0; move < hashes.size(); move++) {
      LocalOperator.Factor[] factors = operators.get(moves.getInt(3 * move)).factors();
      for (int k = 0; k < factors.length; k++) {
        moved[factors[k].slot()] = (byte) newLabels.getInt(moves.getInt(3 * move + 2) + k);
      }
      visitor.visit(
          moves.getInt(3 * move),
          moved,
          hashes.getLong(move),
          moves.getInt(3 * move + 1),
          orbits[move]);
      for (LocalOperator.Factor factor : factors) {
        moved[factor.slot()] = pattern[factor.slot()];
      }
    }
  }

  /** Most hops end at a site that is full or empty, which is cheap to see first. */
  private boolean hasSources(LocalOperator operator) {
    for (LocalOperator.Factor factor : operator.factors()) {
      if (factor.sources()[pattern[factor.slot()]].length == 0) {
        return false;
      }
    }
    return true;
  }

  private void choose(LocalOperator operator, int number, int next) {
    int slot = operator.factors()[next].slot();
    for (byte label : operator.factors()[next].sources()[pattern[slot]]) {
      moved[slot] = label;
      if (haveInvariants(operator.completed()[next])) {
        if (next + 1 < operator.factors().length) {
          choose(operator, number, next + 1);
        } else {
          list(operator, number);
        }
      }
    }
    moved[slot] = pattern[slot];
  }

  private boolean haveInvariants(int[] sites) {
    for (int site : sites) {
      if (labels.invariants(moved, site) == 0) {
        return false;
      }
    }
    return true;
  }

  private void list(LocalOperator operator, int number) {
    int first = newLabels.size();
    long[] before = images;
    for (LocalOperator.Factor factor : operator.factors()) {
      long[] added = terms[factor.slot()][moved[factor.slot()]];
      long[] removed = terms[factor.slot()][pattern[factor.slot()]];
      for (int g = 0; g < changed.length; g++) {
        changed[g] = before[g] + added[g] - removed[g];
      }
      before = changed;
      newLabels.add(moved[factor.slot()]);
    }
    int least = 0;
    for (int g = 1; g < changed.length; g++) {
      least = changed[g] < changed[least] ? g : least;
    }
    moves.add(number);
    moves.add(least);
    moves.add(first);
    hashes.add(changed[least]);
  }
}
