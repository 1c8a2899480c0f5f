package org.glueball.limit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.PlaquetteIrrep;

/** The groups that share a limit of large n, each in its defining irrep. */
public enum GroupFamily {
  SU(2, n -> n * n - 1),
  U(2, n -> n * n),
  SO(1, n -> n * (n - 1) / 2),
  SP(1, n -> n * (n + 1) / 2);

  private final int power;

  @SuppressWarnings("ImmutableEnumChecker")
  private final IntUnaryOperator generators;

  GroupFamily(int power, IntUnaryOperator generators) {
    this.power = power;
    this.generators = generators;
  }

  /** Returns the family that has the most of some groups. */
  public static GroupFamily ofMost(List<GaugeTheory> theories) {
    return Collections.max(
        List.of(values()),
        Comparator.comparingLong(family -> theories.stream().filter(family::has).count()));
  }

  /**
   * Returns the power of 1/n with which corrections begin. Surfaces without an orientation make it
   * 1.
   */
  public int power() {
    return power;
  }

  /** Tells whether the plaquette's irrep has the Casimir of a member, dim G / 2n. */
  public boolean has(GaugeTheory theory) {
    PlaquetteIrrep irrep = PlaquetteIrrep.of(theory.gaugeGroup());
    int n = irrep.dimension();
    return Math.abs(2 * n * irrep.casimir().doubleValue() - generators.applyAsInt(n)) < 1e-9;
  }

  @Override
  public String toString() {
    return (this == SP ? "Sp" : name()) + "(n)";
  }
}
