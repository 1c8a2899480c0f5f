package org.glueball.internal.numeric;

import java.util.function.UnaryOperator;

/**
 * A matrix known by its action.
 *
 * @param diagonal a positive approximation, with one entry per real or complex component
 */
public record LinearOperator(Scalars scalars, double[] diagonal, UnaryOperator<double[]> action) {
  /** Returns the dimension. */
  public int size() {
    return diagonal.length;
  }

  /** Returns the image of a vector as a new array. */
  public double[] apply(double[] vector) {
    return action.apply(vector);
  }
}
