package org.glueball.internal.sector;

import java.util.List;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.internal.table.Table;
import org.glueball.internal.table.TermsByRow;

/**
 * The sparse matrix of {@code F -> S_mu F_mu} on full vectors, for one S and a representation with
 * one arm. An application needs one gather per entry, where a term of the table needs four and a
 * scatter.
 */
final class FrozenProduct {
  private static final int WIDEST = 3;

  /** The share of the heap that the sorted terms and two such matrices may take. */
  private static final double HEAP_SHARE = 0.45;

  private final List<TermsByRow.Block> blocks;
  private final int width;

  /** For each block of rows, a small square matrix per entry. */
  private final List<double[]> entries;

  FrozenProduct(Table table, InducedRepresentation representation, double[] s) {
    blocks = table.rows().blocks();
    width = representation.width();
    entries =
        Parallel.map(
            blocks,
            block ->
                representation.isTrivial()
                    ? sumInvariant(block, s)
                    : sum(block, representation, s));
  }

  /** Tells whether the matrix is worth its heap. If not, every application streams the table. */
  static boolean suits(Table table, InducedRepresentation representation) {
    int width = representation.width();
    return representation.arms() == 1
        && width <= WIDEST
        && (double) table.terms() * (TermsByRow.BYTES_PER_TERM + 2 * Double.BYTES * width * width)
            < HEAP_SHARE * (double) Runtime.getRuntime().maxMemory();
  }

  private static double[] sumInvariant(TermsByRow.Block block, double[] s) {
    long[] terms = block.terms();
    int[] columns = block.columns();
    double[] sums = new double[columns.length];
    for (int at = 0; at < terms.length; at += 3) {
      int b = (int) (terms[at] >> 32);
      int c = (int) terms[at];
      double value = Double.longBitsToDouble(terms[at + 2]);
      sums[b] += value * s[columns[c]];
      sums[c] += value * s[columns[b]];
    }
    return sums;
  }

  private double[] sum(TermsByRow.Block block, InducedRepresentation representation, double[] s) {
    long[] terms = block.terms();
    int[] columns = block.columns();
    int area = width * width;
    double[] sums = new double[columns.length * area];
    for (int at = 0; at < terms.length; at += 3) {
      int b = (int) (terms[at] >> 32);
      int c = (int) terms[at];
      double value = Double.longBitsToDouble(terms[at + 2]);
      double[] onB = representation.action((int) (terms[at + 1] >> 32)).blocks();
      double[] onC = representation.action((int) terms[at + 1]).blocks();
      double weightB = value * s[columns[c]];
      double weightC = value * s[columns[b]];
      for (int k = 0; k < area; k++) {
        sums[b * area + k] += weightB * onB[k];
        sums[c * area + k] += weightC * onC[k];
      }
    }
    return sums;
  }

  double[] apply(double[] f) {
    double[] image = new double[f.length];
    Parallel.forEach(
        blocks.size(),
        k -> {
          switch (width) {
            case 1 -> applySingle(blocks.get(k), entries.get(k), f, image);
            case 2 -> applyDouble(blocks.get(k), entries.get(k), f, image);
            default -> applyTriple(blocks.get(k), entries.get(k), f, image);
          }
        });
    return image;
  }

  private static void applySingle(TermsByRow.Block block, double[] m, double[] f, double[] image) {
    int[] columns = block.columns();
    int row = block.firstRow();
    int entry = 0;
    for (int end : block.rowEnds()) {
      double sum = 0;
      for (; entry < end; entry++) {
        sum += m[entry] * f[columns[entry]];
      }
      image[row++] = sum;
    }
  }

  private static void applyDouble(TermsByRow.Block block, double[] m, double[] f, double[] image) {
    int[] columns = block.columns();
    int out = 2 * block.firstRow();
    int entry = 0;
    for (int end : block.rowEnds()) {
      double first = 0;
      double second = 0;
      for (; entry < end; entry++) {
        double x = f[2 * columns[entry]];
        double y = f[2 * columns[entry] + 1];
        first += m[4 * entry] * x + m[4 * entry + 1] * y;
        second += m[4 * entry + 2] * x + m[4 * entry + 3] * y;
      }
      image[out++] = first;
      image[out++] = second;
    }
  }

  private static void applyTriple(TermsByRow.Block block, double[] m, double[] f, double[] image) {
    int[] columns = block.columns();
    int out = 3 * block.firstRow();
    int entry = 0;
    for (int end : block.rowEnds()) {
      double first = 0;
      double second = 0;
      double third = 0;
      for (; entry < end; entry++) {
        int k = 9 * entry;
        double x = f[3 * columns[entry]];
        double y = f[3 * columns[entry] + 1];
        double z = f[3 * columns[entry] + 2];
        first += m[k] * x + m[k + 1] * y + m[k + 2] * z;
        second += m[k + 3] * x + m[k + 4] * y + m[k + 5] * z;
        third += m[k + 6] * x + m[k + 7] * y + m[k + 8] * z;
      }
      image[out++] = first;
      image[out++] = second;
      image[out++] = third;
    }
  }
}
