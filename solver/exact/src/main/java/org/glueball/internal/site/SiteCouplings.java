package org.glueball.internal.site;

import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.invariant.Coupler;

/**
 * The coupling coefficients of a group, as a finite lattice needs them. Thread-safe.
 *
 * <p>A link with the irrep R stands for {@code L = D^R(U) J}, so that both of its ends carry a
 * standard basis.
 */
public interface SiteCouplings {
  /** Returns real ones if the group has such. */
  static SiteCouplings of(Irreps irreps) {
    return irreps.hasRealCouplings() ? new RealCouplings(irreps) : new ComplexCouplings(irreps);
  }

  boolean isReal();

  /**
   * Returns the isometry onto a, with the column {@code i dim(c) + j} for the states i of b and j
   * of c.
   */
  SiteMatrix isometry(Coupler coupler);

  /** Returns J, with a row for each state of the irrep and a column for each of its conjugate. */
  SiteMatrix metric(Irrep irrep);

  /**
   * Returns the share of each invariant of a in the product of each of b with each of c. Those of c
   * run fastest.
   */
  SiteMatrix overlaps(SiteProduct product);

  /**
   * Returns the phase with which a corner of a trace holds the invariant of its two legs, given the
   * place of the leg that leaves.
   */
  Complex cornerPhase(Irrep irrep, int leaving);

  /** Returns -1 for a pseudo-real irrep, and otherwise 1. */
  int reversalSign(Irrep irrep);

  /**
   * Returns the sign by which the head of a link differs from the standard isometry, or 0 if it
   * takes the partner of its tail.
   */
  int partnerSign(Irrep b, Irrep c, Irrep a);
}
