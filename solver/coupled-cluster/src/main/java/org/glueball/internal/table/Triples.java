package org.glueball.internal.table;

import java.util.function.Consumer;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.basis.PairWalk;

/** Lists the triples that a rule keeps. Each belongs to one orbit of the basis. Thread-safe. */
public interface Triples {
  /** Returns the listing for a basis and its rule. */
  static Triples of(Basis basis) {
    return basis.rule().isBalanced() ? new BalancedTriples(basis) : new ProductTriples(basis);
  }

  /** Visits the triples that belong to an orbit, while the walk's cluster holds their links. */
  void forEach(PairWalk walk, Orbit owner, Consumer<Triple> visitor);

  /** Returns the estimated cost of an orbit, in pairs of links times functions. */
  double cost(Orbit owner);

  /** Returns what an orbit adds to the cost of a product. */
  static double size(Orbit orbit) {
    return (double) orbit.pattern().size() * orbit.dimension() / orbit.stabiliser().length;
  }
}
