package org.glueball.engine;

import org.glueball.api.Refusal;
import org.glueball.internal.numeric.LinearOperator;
import org.glueball.internal.numeric.Scalars;

/**
 * The map {@code F -> F_mumu + 2 S_mu F_mu} on the unknowns of one sector, for use with any
 * eigensolver. Its eigenvalues are the gaps. It is not symmetric. Thread-safe.
 */
public final class SectorOperator {
  private final LinearOperator operator;

  SectorOperator(LinearOperator operator) {
    this.operator = operator;
  }

  /** Returns the number of unknowns. */
  public int size() {
    return operator.size();
  }

  /**
   * Tells whether a vector holds two doubles per unknown: each real part just before its imaginary
   * part.
   */
  public boolean isComplex() {
    return operator.scalars() == Scalars.COMPLEX;
  }

  /** Returns eps for each unknown: the operator at x = 0, and a good preconditioner. */
  public double[] electricEnergies() {
    return operator.diagonal().clone();
  }

  /** Returns the image of a vector as a new array. */
  public double[] apply(double[] vector) {
    int length = size() * operator.scalars().width();
    if (vector.length != length) {
      throw new Refusal("a vector of this sector has " + length + " doubles, not " + vector.length);
    }
    return operator.apply(vector);
  }
}
