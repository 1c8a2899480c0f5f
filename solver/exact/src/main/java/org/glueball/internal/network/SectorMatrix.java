package org.glueball.internal.network;

/**
 * An operator on the states of a sector.
 *
 * @param weights of each loop's trace with its conjugate, and then of the hopping term
 */
public record SectorMatrix(SectorStates space, double[] diagonal, double[] weights) {
  public double[] apply(double[] vector) {
    return apply(vector, new double[vector.length]);
  }

  /** Writes the image into an array, and returns that. */
  public double[] apply(double[] vector, double[] image) {
    space.multiply(diagonal, weights, vector, image);
    return image;
  }
}
