package org.glueball.internal.sector;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.glueball.internal.table.Batch;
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
   * Splits a table. The split follows from the table alone, so sums do not depend on the number of
   * threads; each lane has enough terms to outweigh clearing and adding its vector.
   */
  static List<Lane> split(Table table, InducedRepresentation representation) {
    long terms = table.terms();
    int count =
        (int)
            Long.highestOneBit(
                Math.max(1, Math.min(32, terms / (12L * table.functions() + 10_000))));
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
    Batch batch = new Batch();
    Runnable kernel =
        invariant
            ? () -> addInvariant(batch, s, f, sum)
            : representation.components() == 1
                ? () -> addSigned(batch, s, f, sum)
                : () -> addGeneral(batch, s, f, sum);
    parts.forEach(part -> batch.forEach(part, !invariant, kernel));
    return sum;
  }

  private static void addInvariant(Batch batch, double[] s, double[] f, double[] sum) {
    int[] indices = batch.indices;
    double[] values = batch.values;
    int size = batch.size();
    for (int term = 0; term < size; term++) {
      int b = indices[3 * term + 1];
      int c = indices[3 * term + 2];
      sum[indices[3 * term]] += values[term] * (s[b] * f[c] + s[c] * f[b]);
    }
  }

  private void addSigned(Batch batch, double[] s, double[] f, double[] sum) {
    int[] indices = batch.indices;
    int term = 0;
    for (int run = 0; term < batch.size(); run += 3) {
      double signB = representation.action(batch.runs[run + 1]).blocks()[0];
      double signC = representation.action(batch.runs[run + 2]).blocks()[0];
      for (; term < batch.runs[run]; term++) {
        int b = indices[3 * term + 1];
        int c = indices[3 * term + 2];
        sum[indices[3 * term]] += batch.values[term] * (s[b] * signC * f[c] + s[c] * signB * f[b]);
      }
    }
  }

  private void addGeneral(Batch batch, double[] s, double[] f, double[] sum) {
    int first = 0;
    for (int run = 0; first < batch.size(); run += 3) {
      addMoved(
          batch, first, batch.runs[run], 1, representation.action(batch.runs[run + 1]), s, f, sum);
      addMoved(
          batch, first, batch.runs[run], 2, representation.action(batch.runs[run + 2]), s, f, sum);
      first = batch.runs[run];
    }
  }

  /** Adds the half of a run in which F stands on one factor: 1 for b, 2 for c. */
  private void addMoved(
      Batch batch,
      int first,
      int end,
      int factor,
      InducedRepresentation.Action action,
      double[] s,
      double[] f,
      double[] sum) {
    int[] indices = batch.indices;
    int[] targets = action.targets();
    double[] m = action.blocks();
    int width = representation.width();
    int components = width * targets.length;
    for (int term = first; term < end; term++) {
      double weight = batch.values[term] * s[indices[3 * term + 3 - factor]];
      int from = indices[3 * term + factor] * components;
      int to = indices[3 * term] * components;
      // Blocks are tiny, so loops over them would cost several times the arithmetic.
      for (int arm = 0; arm < targets.length; arm++) {
        int source = from + arm * width;
        int target = to + targets[arm] * width;
        int k = arm * width * width;
        if (width == 2) {
          sum[target] += weight * (m[k] * f[source] + m[k + 1] * f[source + 1]);
          sum[target + 1] += weight * (m[k + 2] * f[source] + m[k + 3] * f[source + 1]);
        } else if (width == 3) {
          sum[target] +=
              weight * (m[k] * f[source] + m[k + 1] * f[source + 1] + m[k + 2] * f[source + 2]);
          sum[target + 1] +=
              weight * (m[k + 3] * f[source] + m[k + 4] * f[source + 1] + m[k + 5] * f[source + 2]);
          sum[target + 2] +=
              weight * (m[k + 6] * f[source] + m[k + 7] * f[source + 1] + m[k + 8] * f[source + 2]);
        } else {
          for (int entry = 0; entry < width * width; entry++) {
            sum[target + entry / width] += weight * m[k + entry] * f[source + entry % width];
          }
        }
      }
    }
  }
}
