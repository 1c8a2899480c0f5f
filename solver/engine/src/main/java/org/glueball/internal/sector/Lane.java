package org.glueball.internal.sector;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.glueball.internal.table.Table;
import org.glueball.internal.table.Terms;

/** A fixed share of a table's terms, which one thread adds into a vector of its own. */
final class Lane {
  private final List<Terms> parts = new ArrayList<>();
  private final InducedRepresentation representation;

  private Lane(InducedRepresentation representation) {
    this.representation = representation;
  }

  /**
   * Splits a table. The split follows from the table alone, so sums do not depend on the number of threads; each lane has enough terms to outweigh clearing and adding its vector.
   */
  static List<Lane> split(Table table, InducedRepresentation representation) {
    long terms = table.terms();
    int count = (int) Long.highestOneBit(Math.max(1, Math.min(32, terms / (12L * table.functions() + 10_000))));
    List<Lane> lanes = Stream.generate(() -> new Lane(representation)).limit(count).toList();
    long before = 0;
    for (Terms part : table.parts()) {
      lanes.get((int) ((before + part.size() / 2) * count / (terms + 1))).parts.add(part);
      before += part.size();
    }
    return lanes;
  }

  /** Returns this lane's share of {@code S_mu F_mu}, from and as full vectors. */
  double[] product(double[] s, double[] f, boolean invariant) {
    double[] sum = new double[f.length];
    for (Terms part : parts) {
      if (invariant) {
        addInvariant(part, s, f, sum);
      } else if (representation.components() == 1) {
        addSigned(part, s, f, sum);
      } else {
        addGeneral(part, s, f, sum);
      }
    }
    return sum;
  }

  private static void addInvariant(Terms terms, double[] s, double[] f, double[] sum) {
    int size = terms.size();
    for (int term = 0; term < size; term++) {
      int b = terms.b(term);
      int c = terms.c(term);
      sum[terms.a(term)] += terms.value(term) * (s[b] * f[c] + s[c] * f[b]);
    }
  }

  private void addSigned(Terms terms, double[] s, double[] f, double[] sum) {
    int term = 0;
    for (int run = 0; run < terms.runCount(); run++) {
      double signB = representation.action(terms.placementOfB(run)).blocks()[0];
      double signC = representation.action(terms.placementOfC(run)).blocks()[0];
      for (int end = terms.end(run); term < end; term++) {
        int b = terms.b(term);
        int c = terms.c(term);
        sum[terms.a(term)] += terms.value(term) * (s[b] * signC * f[c] + s[c] * signB * f[b]);
      }
    }
  }

  private void addGeneral(Terms terms, double[] s, double[] f, double[] sum) {
    int components = representation.components();
    int term = 0;
    for (int run = 0; run < terms.runCount(); run++) {
      InducedRepresentation.Action onB = representation.action(terms.placementOfB(run));
      InducedRepresentation.Action onC = representation.action(terms.placementOfC(run));
      for (int end = terms.end(run); term < end; term++) {
        int a = terms.a(term) * components;
        int b = terms.b(term);
        int c = terms.c(term);
        addMoved(onC, terms.value(term) * s[b], f, c * components, sum, a);
        addMoved(onB, terms.value(term) * s[c], f, b * components, sum, a);
      }
    }
  }

  private void addMoved(InducedRepresentation.Action action, double factor, double[] f, int from, double[] sum, int to) {
    int width = representation.width();
    int[] targets = action.targets();
    double[] blocks = action.blocks();
    for (int arm = 0; arm < targets.length; arm++) {
      int source = from + arm * width;
      int target = to + targets[arm] * width;
      int block = arm * width * width;
      // Most sectors have width 2, where the general loops cost several times the arithmetic.
      if (width == 2) {
        double first = factor * f[source];
        double second = factor * f[source + 1];
        sum[target] += blocks[block] * first + blocks[block + 1] * second;
        sum[target + 1] += blocks[block + 2] * first + blocks[block + 3] * second;
        continue;
      }
      for (int i = 0; i < width; i++) {
        double moved = 0;
        for (int j = 0; j < width; j++) {
          moved += blocks[block + i * width + j] * f[source + j];
        }
        sum[target + i] += factor * moved;
      }
    }
  }
}
