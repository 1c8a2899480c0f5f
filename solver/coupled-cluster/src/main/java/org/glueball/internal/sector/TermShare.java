package org.glueball.internal.sector;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.internal.table.Table;
import org.glueball.internal.table.Terms;

/** A fixed share of a table's terms, which one thread adds into a vector of its own. */
final class TermShare {
  private final List<Terms> parts = new ArrayList<>();

  private TermShare() {}

  /**
   * Splits a table. The split follows from the table alone, so sums do not depend on the number of
   * threads; each share has enough terms to outweigh clearing and adding its vector.
   */
  static List<TermShare> split(Table table) {
    long terms = table.terms();
    int count =
        (int)
            Long.highestOneBit(
                Math.max(1, Math.min(32, terms / (6L * table.functions() + 10_000))));
    List<TermShare> shares = Stream.generate(TermShare::new).limit(count).toList();
    long before = 0;
    for (Terms part : table.parts()) {
      shares.get((int) ((before + part.size() / 2) * count / (terms + 1))).parts.add(part);
      before += part.size();
    }
    return shares;
  }

  /** Returns this share of {@code S_mu F_mu}, from and as full vectors. */
  double[] product(double[] s, double[] f, InducedRepresentation representation) {
    ProductSum sum = new ProductSum(s, f, representation);
    parts.forEach(sum::add);
    return sum.result();
  }
}
