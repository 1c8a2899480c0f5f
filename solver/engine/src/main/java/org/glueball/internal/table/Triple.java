package org.glueball.internal.table;

import java.util.function.Consumer;
import org.glueball.engine.Truncation;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.basis.PairWalk;
import org.glueball.internal.lattice.SpaceGroup;

/**
 * A pattern a in the product of two patterns b and c, and how it enters the equations.
 *
 * @param order the lowest order of the truncation that keeps it
 * @param numerator with the denominator, how often it occurs per stored copy of a
 */
public record Triple(
    PairWalk.Pair pair,
    Basis.Placed result,
    int placementOfB,
    int placementOfC,
    int order,
    int numerator,
    int denominator) {

  /** Visits all triples that a truncation keeps and whose later factor is c. */
  public static void forEach(
      PairWalk walk, Basis basis, Truncation truncation, Orbit c, Consumer<Triple> visitor) {
    SpaceGroup group = basis.kinematics().group();
    int plaquettes = group.lattice().orientedPlaquettes() / 2;
    walk.walk(
        c,
        basis.orbits().subList(1, partners(basis, truncation, c)),
        (pair, result) -> {
          Orbit a = result.orbit();
          Orbit b = pair.b().orbit();
          if (Math.abs(a.electricEnergy() - b.electricEnergy() - c.electricEnergy()) < 1e-9) {
            return;
          }
          boolean constant = a.index() == 0;
          int back = group.inverse(result.element());
          int order =
              truncation.kind() == Truncation.Kind.ADDITIVE
                  ? Math.max(b.order() + c.order(), a.order() + 1)
                  : Math.max(c.order(), a.order());
          // The constant is counted per plaquette. Two copies of one pattern meet in both orders.
          visitor.accept(
              new Triple(
                  pair,
                  result,
                  group.compose(back, pair.b().element()),
                  back,
                  order,
                  pair.equivalents() * (constant ? group.operations() : a.stabiliser().length),
                  c.stabiliser().length
                      * (constant ? plaquettes : 1)
                      * (b.index() == c.index() ? 2 : 1)));
        });
  }

  /** The number of orbits, the constant included, that may be the earlier factor beside c. */
  static int partners(Basis basis, Truncation truncation, Orbit c) {
    int order =
        truncation.kind() == Truncation.Kind.ADDITIVE
            ? truncation.order() - c.order()
            : truncation.order();
    return Math.min(c.index() + 1, basis.orbitsUpTo(order));
  }

  /** Returns the result. */
  public Orbit a() {
    return result.orbit();
  }

  /** Returns the earlier factor. */
  public Orbit b() {
    return pair.b().orbit();
  }

  /** Returns the later factor. */
  public Orbit c() {
    return pair.c();
  }

  /** Returns what turns a coefficient of the plain product into a term of the table. */
  double weight() {
    return (a().electricEnergy() - b().electricEnergy() - c().electricEnergy())
        / 2
        * numerator
        / denominator;
  }
}
