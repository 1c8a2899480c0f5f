package org.glueball.internal.table;

import java.util.function.Consumer;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;

/**
 * A pattern a in the product of two patterns b and c, and how it enters the equations.
 *
 * @param order the lowest order of the truncation that keeps it
 * @param numerator with the denominator, how often it occurs per stored copy of a
 */
public record Triple(
    Basis.Placed a,
    Basis.Placed b,
    Basis.Placed c,
    int placementOfB,
    int placementOfC,
    int order,
    int numerator,
    int denominator) {
  /**
   * Passes on a triple that was found with one of its patterns held fixed, unless its term
   * vanishes.
   *
   * @param equivalents how many triples the stabiliser of that pattern makes of this one
   */
  static void offer(
      Basis basis,
      Basis.Placed a,
      Basis.Placed b,
      Basis.Placed c,
      Orbit fixed,
      int equivalents,
      Consumer<Triple> visitor) {
    Orbit result = a.orbit();
    if (Math.abs(result.electricEnergy() - b.orbit().electricEnergy() - c.orbit().electricEnergy())
        < 1e-11 * c.orbit().electricEnergy()) {
      return;
    }
    SpaceGroup group = basis.kinematics().group();
    int orders = b.orbit().order() + c.orbit().order();
    int order =
        switch (basis.rule().kind()) {
          case ADDITIVE -> Math.max(orders, result.order() + 1);
          case PROJECTED ->
              Math.max(Math.max(b.orbit().order(), c.orbit().order()), result.order());
          case BALANCED -> orders + result.area();
        };
    int back = group.inverse(a.element());
    // The constant is counted per plaquette. Two copies of one pattern meet in both orders.
    boolean constant = result.index() == 0;
    visitor.accept(
        new Triple(
            a,
            b,
            c,
            group.compose(back, b.element()),
            group.compose(back, c.element()),
            order,
            equivalents * (constant ? group.operations() : result.stabiliser().length),
            fixed.stabiliser().length
                * (constant ? group.lattice().orientedPlaquettes() / 2 : 1)
                * (b.orbit().index() == c.orbit().index() ? 2 : 1)));
  }

  /** Returns (eps_a - eps_b - eps_c) / 2, which turns a plain product into one of derivatives. */
  public static BigFraction derivativeFactor(Orbit a, Orbit b, Orbit c, Lattice lattice) {
    return a.pattern()
        .exactElectricEnergy(lattice)
        .subtract(b.pattern().exactElectricEnergy(lattice))
        .subtract(c.pattern().exactElectricEnergy(lattice))
        .divide(2);
  }

  /** Returns what turns a coefficient of the plain product into a term of the table. */
  double weight() {
    return (a.orbit().electricEnergy() - b.orbit().electricEnergy() - c.orbit().electricEnergy())
        / 2
        * numerator
        / denominator;
  }
}
