package org.glueball.internal.character;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.internal.lattice.Lattice;

/**
 * The strands of a character function, open to cutting and glueing.
 *
 * <p>Each node is one step of a loop, or a spare node that stands for the unit matrix. The Fierz
 * exchange of two strands swaps the successors of the nodes before the cuts.
 */
final class Wiring {
  private final int[] steps;
  private final int[] next;

  Wiring(CharacterFunction function) {
    int size = 0;
    for (Loop loop : function.loops()) {
      size += loop.steps().length;
    }
    steps = new int[size];
    next = new int[size];
    int first = 0;
    for (Loop loop : function.loops()) {
      int length = loop.steps().length;
      for (int k = 0; k < length; k++) {
        steps[first + k] = loop.steps()[k];
        next[first + k] = first + (k + 1) % length;
      }
      first += length;
    }
  }

  private Wiring(int[] steps, int[] next) {
    this.steps = steps;
    this.next = next;
  }

  /** A strand at a site: its node, and whether it leaves the site or arrives there. */
  record Strand(int node, boolean leaves) {}

  /** The strands on some legs of a site; a leg is the step that leaves along it. */
  List<Strand> strands(int... legs) {
    List<Strand> strands = new ArrayList<>();
    for (int leg : legs) {
      for (int node = 0; node < steps.length; node++) {
        if (Lattice.link(steps[node]) == Lattice.link(leg)) {
          strands.add(new Strand(node, steps[node] == leg));
        }
      }
    }
    return strands;
  }

  /** A copy with one more loop of spare nodes, run through forward or backward. */
  Wiring withSpareLoop(int length, boolean forward) {
    int[] more = Arrays.copyOf(next, steps.length + length);
    for (int k = 0; k < length; k++) {
      more[steps.length + k] = steps.length + (k + (forward ? 1 : length - 1)) % length;
    }
    return new Wiring(steps, more);
  }

  Wiring copy() {
    return new Wiring(steps, next.clone());
  }

  Strand spare(int k) {
    return new Strand(steps.length + k, false);
  }

  /** Cuts two strands where they touch their site, and glues them crosswise. */
  Wiring exchange(Strand one, Strand other) {
    int first = beforeCut(one);
    int second = beforeCut(other);
    int successor = next[first];
    next[first] = next[second];
    next[second] = successor;
    return this;
  }

  private int beforeCut(Strand strand) {
    int node = strand.node();
    while (strand.leaves() && next[node] != strand.node()) {
      node = next[node];
    }
    return node;
  }

  /** Adds the function that is now wired to a sum. A loop that shrinks to nothing is tr 1 = n. */
  void addTo(TracePolynomial sum, BigFraction coefficient, int colours) {
    List<Loop> loops = new ArrayList<>();
    boolean[] seen = new boolean[next.length];
    int[] path = new int[steps.length];
    BigFraction factor = coefficient;
    for (int start = 0; start < next.length; start++) {
      if (!seen[start]) {
        int length = 0;
        for (int node = start; !seen[node]; node = next[node]) {
          seen[node] = true;
          if (node < steps.length) {
            path[length++] = steps[node];
          }
        }
        Loop loop = Loop.of(path, length);
        if (loop.steps().length == 0) {
          factor = factor.multiply(colours);
        } else {
          loops.add(loop);
        }
      }
    }
    sum.add(factor, new CharacterFunction(loops));
  }
}
