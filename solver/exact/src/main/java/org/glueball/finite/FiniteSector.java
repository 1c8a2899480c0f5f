package org.glueball.finite;

import org.glueball.engine.Momentum;
import org.glueball.method.Observable;

/**
 * A momentum, an irrep of the symmetry that it and the shape leave, and a sign of C.
 *
 * @param degeneracy the dimension of that irrep
 */
public record FiniteSector(String name, Momentum momentum, int degeneracy) {
  /** Returns the observable of one of its levels. */
  public Observable.Gap gap(int index) {
    return new Observable.Gap(name, momentum, degeneracy, index);
  }

  @Override
  public String toString() {
    return name;
  }
}
