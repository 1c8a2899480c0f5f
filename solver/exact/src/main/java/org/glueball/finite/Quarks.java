package org.glueball.finite;

import org.glueball.analysis.Coupling;
import org.glueball.api.Refusal;

/**
 * The staggered quarks of a finite system. Their mass and their hopping are part of the {@link
 * Coupling}.
 *
 * @param baryons each adds as many quarks as there are colours; a negative number adds holes
 * @param backgroundField whether a coupling may have a theta, which leaves less symmetry
 */
public record Quarks(int flavours, int baryons, boolean backgroundField) {
  /** Refuses no flavours. */
  public Quarks {
    if (flavours < 1) {
      throw new Refusal("quarks have one flavour or more, not " + flavours);
    }
  }

  /** Returns some flavours, with no baryon and no background field. */
  public static Quarks of(int flavours) {
    return new Quarks(flavours, 0, false);
  }

  /** Returns the same with some baryons. */
  public Quarks withBaryons(int count) {
    return new Quarks(flavours, count, backgroundField);
  }
}
