package org.glueball.internal.table;

import java.util.Arrays;
import java.util.function.Consumer;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.basis.PairWalk;
import org.glueball.internal.basis.Rule;

/**
 * The triples of the additive and the projected truncation: multiplies every pair of factors that
 * the rule allows, and keeps all of the product that lies in the basis. The later factor owns them.
 */
final class ProductTriples implements Triples {
  private final Basis basis;

  /** For each order, how many closed orbits lie below the next. */
  private final int[] closedUpTo;

  /** Sums of the sizes of partners. Larger ones count more, since they share more links. */
  private final double[] sizeBefore;

  ProductTriples(Basis basis) {
    this.basis = basis;
    closedUpTo = new int[basis.rule().order() + 1];
    sizeBefore = new double[basis.orbits().size() + 1];
    for (Orbit orbit : basis.orbits()) {
      sizeBefore[orbit.index() + 1] =
          sizeBefore[orbit.index()]
              + Triples.size(orbit) * orbit.order() * Math.sqrt(orbit.order());
      if (!basis.isOpen(orbit)) {
        Arrays.fill(closedUpTo, orbit.order(), closedUpTo.length, orbit.index() + 1);
      }
    }
  }

  @Override
  public void forEach(PairWalk walk, Orbit owner, Consumer<Triple> visitor) {
    Basis.Placed c = new Basis.Placed(owner, 0);
    PairWalk.Target target = walk.fix(owner, false).everything();
    for (Orbit partner : basis.orbits().subList(1, partners(owner))) {
      walk.walk(
          partner,
          false,
          target,
          (b, a, equivalents) -> Triple.offer(basis, a, b, c, owner, equivalents, visitor));
    }
  }

  @Override
  public double cost(Orbit owner) {
    return Triples.size(owner)
        * basis.kinematics().group().operations()
        * sizeBefore[partners(owner)];
  }

  /** The number of orbits, the constant included, that may be the earlier factor beside c. */
  private int partners(Orbit c) {
    Rule rule = basis.rule();
    return c.index() < basis.firstState()
        ? 1
        : Math.min(
            c.index() + 1,
            closedUpTo[
                rule.kind() == Rule.Kind.ADDITIVE ? rule.order() - c.order() : rule.order()]);
  }
}
