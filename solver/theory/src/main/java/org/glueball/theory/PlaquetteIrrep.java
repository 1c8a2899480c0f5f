package org.glueball.theory;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.api.FiniteGroup;
import org.glueball.api.GaugeGroup;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;

/**
 * The irrep that links and plaquettes are in. Books number the roots differently, and this shows
 * which irrep a highest weight picked.
 *
 * @param casimir its E^2
 * @param abelian whether the group is U(1), where charge q has q^2 times that
 */
public record PlaquetteIrrep(
    List<Integer> highestWeight, int dimension, BigFraction casimir, boolean abelian) {
  /** Returns that of a group which obeys its laws. */
  public static PlaquetteIrrep of(GaugeGroup group) {
    Irrep irrep = new Irreps(group).defining();
    return new PlaquetteIrrep(
        irrep.highestWeight(),
        irrep.dimension(),
        irrep.casimir(),
        irrep.dimension() == 1 && !(group instanceof FiniteGroup));
  }

  /**
   * Returns its E^2 as a plain number. A plugin must take this, since it does not share the
   * program's fractions.
   */
  public double casimirValue() {
    return casimir.doubleValue();
  }

  /** Returns it in words, such as {@code dimension 3, Casimir E^2 = 4/3}. */
  @Override
  public String toString() {
    // A finite group may have an irrational E^2.
    String value =
        casimir.getDenominator().bitLength() > 30
            ? String.valueOf((float) casimir.doubleValue())
            : casimir.toString().replace(" ", "");
    return "dimension "
        + dimension
        + ", Casimir E^2 = "
        + value
        + (abelian
            ? ", so charge q has E^2 = q^2"
                + (value.equals("1")
                    ? ""
                    : value.startsWith("1/") ? value.substring(1) : " times " + value)
            : "");
  }
}
