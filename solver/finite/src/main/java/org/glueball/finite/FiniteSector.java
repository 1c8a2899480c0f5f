package org.glueball.finite;

import org.glueball.engine.Momentum;

/**
 * A momentum, an irrep of the symmetry that it and the shape leave, and a sign of C.
 *
 * @param degeneracy the dimension of that irrep
 */
public record FiniteSector(String name, Momentum momentum, int degeneracy) {
  @Override
  public String toString() {
    return name;
  }
}
