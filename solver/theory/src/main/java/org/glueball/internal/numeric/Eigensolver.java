package org.glueball.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * An iteration for the eigenvalues of least real part.
 *
 * <p>One start vector sees one copy of a repeated eigenvalue. So each call locks what it found, and
 * the next starts afresh in the orthogonal complement.
 */
abstract class Eigensolver {
  final LinearOperator operator;
  final Scalars scalars;
  final double tolerance;

  /** An orthonormal basis of the invariant subspace found so far. */
  final List<double[]> locked = new ArrayList<>();

  private final Random random = new Random(1);

  Eigensolver(LinearOperator operator, double tolerance) {
    this.operator = operator;
    this.tolerance = tolerance;
    scalars = operator.scalars();
  }

  /**
   * Returns at least {@code count} of the lowest eigenvalues that are not yet locked.
   *
   * @throws ArithmeticException if the iteration does not converge
   */
  abstract List<Complex> next(int count);

  /** The locked vectors followed by some others. */
  final List<double[]> known(List<double[]> basis) {
    return Stream.concat(locked.stream(), basis.stream()).toList();
  }

  /** A random unit vector outside what is known. */
  final double[] randomDirection(List<double[]> basis) {
    double[] vector = new double[operator.size() * scalars.width()];
    // Low levels lie mostly on functions of low electric energy.
    Arrays.setAll(
        vector,
        i -> {
          double energy = operator.diagonal()[i / scalars.width()];
          return (random.nextDouble() - 0.5) / (energy * energy * energy);
        });
    scalars.orthogonalise(vector, known(basis));
    return Vectors.scale(vector, 1 / Vectors.norm(vector));
  }
}
