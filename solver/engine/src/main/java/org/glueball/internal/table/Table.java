package org.glueball.internal.table;

import java.util.List;
import org.glueball.engine.Truncation;

/**
 * The coupled cluster table: the functions of a basis, and the terms of {@code S_mu F_mu}. It does
 * not depend on the coupling, and serves every sector and momentum.
 *
 * @param multiplets one per stored pattern, by order; the first is the constant
 */
public record Table(Truncation truncation, List<Multiplet> multiplets, List<Terms> parts) {
  /** Returns the number of functions, the constant included. */
  public int functions() {
    return multiplets.get(multiplets.size() - 1).endFunction();
  }

  /** Returns the number of terms. */
  public long terms() {
    return parts.stream().mapToLong(Terms::size).sum();
  }

  /** Returns the space that the terms take. */
  public long bytes() {
    return parts.stream().mapToLong(Terms::bytes).sum();
  }

  /** Returns the table of a lower order, which is a part of this one. */
  public Table atOrder(int order) {
    Truncation lower = new Truncation(truncation.kind(), order);
    return new Table(
        lower,
        multiplets.stream()
            .takeWhile(multiplet -> multiplet.order() <= lower.basisOrder())
            .toList(),
        parts.stream().filter(part -> part.order() <= order).toList());
  }
}
