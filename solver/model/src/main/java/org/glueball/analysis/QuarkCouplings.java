package org.glueball.analysis;

import org.glueball.api.Refusal;
import org.glueball.theory.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * The couplings of staggered quarks at one point of a scan.
 *
 * @param mass as it was given
 * @param hopping the factor T of the hopping term, in units of H
 * @param massTerm the factor M of the number of quarks and holes, in units of H
 * @param theta 2 pi times a background field, if there is one
 */
public record QuarkCouplings(double mass, double hopping, double massTerm, @Nullable Double theta) {
  /** Returns those of a mass a m at a gauge coupling: T = 1/g^2 and M = 2 a m/g^2. */
  public static QuarkCouplings of(Coupling coupling, double mass) {
    if (coupling.g2() == null && coupling.x() != 0) {
      throw new Refusal(
          "this lattice gives no relation between x and g, so give the factor of each term of H");
    }
    double hopping = coupling.g2() == null ? 0 : 1 / coupling.g2();
    return new QuarkCouplings(mass, hopping, 2 * mass * hopping, null);
  }

  /** Returns the same with a background field. */
  public QuarkCouplings withTheta(double angle) {
    return new QuarkCouplings(mass, hopping, massTerm, angle);
  }

  @Override
  public String toString() {
    return "mass "
        + Numerals.plain(mass)
        + (theta == null ? "" : ", theta " + Numerals.digits(theta, 6));
  }
}
