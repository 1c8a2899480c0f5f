package org.glueball.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The terms that lead to some consecutive orbits. Each is kept as the first state of its source and
 * the number of a term that many share.
 *
 * @param ends for each orbit, where its terms end
 */
record TermBlock(int[] ends, int[] sources, int[] kinds, Term[] terms) {
  static TermBlock of(Orbits orbits, int from, int to, TermBuilder builder) {
    IntArrayList sources = new IntArrayList();
    IntArrayList kinds = new IntArrayList();
    List<Term> terms = new ArrayList<>();
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    numbers.defaultReturnValue(-1);
    TermBuilder.Sink sink =
        (source, term) -> {
          int known = numbers.putIfAbsent(term.key(), terms.size());
          kinds.add(known < 0 ? terms.size() : known);
          if (known < 0) {
            terms.add(term);
          }
          sources.add(orbits.first(source));
        };
    int[] ends = new int[to - from];
    for (int orbit = from; orbit < to; orbit++) {
      builder.row(orbit, sink);
      ends[orbit - from] = sources.size();
    }
    return new TermBlock(
        ends, sources.toIntArray(), kinds.toIntArray(), terms.toArray(Term[]::new));
  }

  /** Returns roughly the heap that it takes. */
  long bytes() {
    return 4L * ends.length
        + 8L * sources.length
        + Arrays.stream(terms).mapToLong(Term::bytes).sum();
  }

  /**
   * Adds the product with x to y, given the weight of each operator and the first of its orbits.
   */
  void addProduct(
      Orbits orbits, int from, double[] weights, TermProduct product, double[] x, double[] y) {
    int width = product.width();
    // Where a term is one number, the loop over a row is that of a sparse matrix.
    boolean plain = width == 1 && Arrays.stream(terms).allMatch(Term::isNumber);
    double[] numbers = new double[terms.length];
    Arrays.setAll(
        numbers,
        kind -> weights[terms[kind].operator()] * (plain ? product.number(terms[kind]) : 1));
    for (int row = 0; row < ends.length; row++) {
      int k = row == 0 ? 0 : ends[row - 1];
      int to = orbits.first(from + row) * width;
      if (plain) {
        y[to] += sum(numbers, x, k, ends[row]);
        continue;
      }
      for (int at = k; at < ends[row]; at++) {
        if (numbers[kinds[at]] != 0) {
          product.add(terms[kinds[at]], numbers[kinds[at]], x, sources[at] * width, y, to);
        }
      }
    }
  }

  private double sum(double[] numbers, double[] x, int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += numbers[kinds[k]] * x[sources[k]];
    }
    return sum;
  }
}
