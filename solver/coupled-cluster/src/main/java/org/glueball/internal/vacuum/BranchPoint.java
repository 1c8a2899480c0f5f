package org.glueball.internal.vacuum;

import java.util.Arrays;
import org.glueball.internal.numeric.Vectors;

/**
 * A solved point of the physical branch, with all that the next step starts from.
 *
 * @param tangent ds/dx
 * @param curvature an estimate of the second derivative
 * @param step the step in x to try next
 * @param foldDistance how far ahead the tangent would diverge, if it grows as it does at a fold
 * @param iterations the strategy's, in the step that led here
 * @param slope de/dx, which is minus the mean of V
 * @param steepestSlope the lowest de/dx on the way here
 */
record BranchPoint(
    double x,
    double[] s,
    double[] tangent,
    double[] curvature,
    double step,
    double foldDistance,
    double residual,
    int iterations,
    double energy,
    double slope,
    double steepestSlope) {
  private static final double FIRST_STEP = 0.3;

  /** The strong-coupling limit, where S vanishes. */
  static BranchPoint origin(VacuumSystem system) {
    double[] tangent = new double[system.source().length];
    Arrays.setAll(tangent, i -> system.source()[i] / system.scalars().electricEnergies()[i]);
    return new BranchPoint(
        0,
        new double[tangent.length],
        tangent,
        new double[tangent.length],
        FIRST_STEP,
        Double.POSITIVE_INFINITY,
        0,
        0,
        0,
        0,
        0);
  }

  double[] predict(double h) {
    double[] guess = Vectors.sum(s, h, tangent);
    Vectors.add(guess, h * h / 2, curvature);
    return guess;
  }
}
