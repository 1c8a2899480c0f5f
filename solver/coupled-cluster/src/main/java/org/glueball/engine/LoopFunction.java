package org.glueball.engine;

import org.glueball.basis.LoopBasis;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Orbit;
import org.glueball.theory.Diagram;

/**
 * One stored D-loop function: it stands for all its images under the symmetry of the lattice and C.
 */
public final class LoopFunction {
  private final Basis basis;
  private final Orbit orbit;
  private final int number;

  LoopFunction(Basis basis, Orbit orbit, int number) {
    this.basis = basis;
    this.orbit = orbit;
    this.number = number;
  }

  /** Returns its name, such as {@code 3.7.2}, as {@link LoopBasis} has it. */
  public String name() {
    return basis.name(orbit, number);
  }

  /** Returns its order. */
  public int order() {
    return orbit.order();
  }

  /** Returns eps. */
  public double electricEnergy() {
    return orbit.electricEnergy();
  }

  /** Returns the irreps on its links. */
  public Diagram pattern() {
    return orbit.pattern().diagram(basis.kinematics().lattice());
  }

  /** Returns the number of its pattern's images in one cell. */
  public int imagesPerCell() {
    return basis.kinematics().group().operations() / orbit.stabiliser().length;
  }

  @Override
  public String toString() {
    return name();
  }
}
