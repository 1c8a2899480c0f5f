package org.glueball.engine;

import java.util.Locale;

/** The two independent routes to the matrix elements. */
public enum Elements {
  /** Site by site, from coupling coefficients in double precision. Fast. */
  SITES,
  /** From the trace algebra alone in exact fractions, as in the paper. Slow. */
  CHARACTERS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
