package org.glueball.internal.table;

import java.util.List;
import org.glueball.internal.basis.Rule;
import org.jspecify.annotations.Nullable;

/**
 * The coupled cluster table: the functions of a basis, and the terms of {@code S_mu F_mu}. It does
 * not depend on the coupling, and serves every sector and momentum. Thread-safe.
 */
public final class Table {
  private final Rule rule;
  private final List<Multiplet> multiplets;
  private final int firstState;
  private final List<Terms> parts;
  private final long terms;
  private volatile @Nullable TermsByRow rows;

  /**
   * Joins the parts of a table.
   *
   * @param multiplets one per stored pattern, by rank; the first is the constant
   * @param firstState the first multiplet of which an excited state is made
   */
  public Table(Rule rule, List<Multiplet> multiplets, int firstState, List<Terms> parts) {
    this.rule = rule;
    this.multiplets = multiplets;
    this.firstState = firstState;
    this.parts = parts;
    terms = parts.stream().mapToLong(Terms::size).sum();
  }

  /** Returns the rule. */
  public Rule rule() {
    return rule;
  }

  /** Returns all multiplets. */
  public List<Multiplet> multiplets() {
    return multiplets;
  }

  /** Returns the multiplets of which excited states are made. */
  public List<Multiplet> states() {
    return multiplets.subList(firstState, multiplets.size());
  }

  /** Returns the terms. */
  public List<Terms> parts() {
    return parts;
  }

  /** Returns the number of functions, the constant included. */
  public int functions() {
    return multiplets.get(multiplets.size() - 1).endFunction();
  }

  /** Returns the number of terms. */
  public long terms() {
    return terms;
  }

  /** Returns the space that the terms take. */
  public long bytes() {
    return parts.stream().mapToLong(Terms::bytes).sum();
  }

  /**
   * Returns a copy of the terms sorted by row. The first call makes it, and should come from one
   * thread.
   */
  public TermsByRow rows() {
    TermsByRow known = rows;
    if (known == null) {
      known = new TermsByRow(this);
      rows = known;
    }
    return known;
  }

  /** Returns the table of a lower order, which is a part of this one. */
  public Table atOrder(int order) {
    Rule lower = rule.at(order);
    long kept =
        states().stream().takeWhile(multiplet -> multiplet.rank() <= lower.highestRank()).count();
    return new Table(
        lower,
        multiplets.subList(0, firstState + (int) kept),
        firstState,
        parts.stream().filter(part -> part.order() <= order).toList());
  }
}
