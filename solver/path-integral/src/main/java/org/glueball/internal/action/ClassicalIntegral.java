package org.glueball.internal.action;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;

/**
 * The mean and the variance of Re tr U under {@code exp(b Re tr U)} for U(n), SU(n), SO(n) and
 * Sp(n), at any rank.
 *
 * <p>Weyl's integral over the eigenvalues is a determinant of Bessel functions, which cancels badly
 * at large b. The same determinant makes the eigenvalues free fermions, in the polynomials that are
 * orthonormal under the weight. Those are found on a grid of angles, with no cancellation.
 */
record ClassicalIntegral(MatrixGroup group) {
  /** Tells whether a group is one of those, in its defining irrep. */
  static boolean serves(MatrixGroup group) {
    return group.isUnitary() || group.isOrthogonal() || group.isSymplectic();
  }

  TimeCoupling.Moments at(double b) {
    double[] angles = angles(b);
    // Other groups have their eigenvalues in conjugate pairs.
    double[] deficit =
        Arrays.stream(angles)
            .map(angle -> (group.isUnitary() ? 1 : 2) * (StrictMath.cos(angle) - 1))
            .toArray();
    double mean = group.colours();
    double variance = 0;
    List<double[]> orbitals = orbitals(angles, b);
    for (double[] orbital : orbitals) {
      double[] image = product(deficit, orbital);
      mean += Vectors.dot(orbital, image);
      Scalars.REAL.orthogonalise(image, orbitals);
      variance += Vectors.dot(image, image);
    }
    if (!group.isUnitary() || group.isCharged()) {
      return new TimeCoupling.Moments(mean, variance);
    }
    // SU(n) has the weight of U(n) where the determinant is 1, and that factor is smooth in b.
    double h = b / 200;
    double[] log =
        IntStream.rangeClosed(-2, 2)
            .mapToDouble(k -> StrictMath.log(densityOfUnitDeterminant(angles, b + k * h)))
            .toArray();
    double slope = (8 * (log[3] - log[1]) - (log[4] - log[0])) / (12 * h);
    double curvature = (16 * (log[3] + log[1]) - (log[4] + log[0]) - 30 * log[2]) / (12 * h * h);
    return new TimeCoupling.Moments(mean + slope, variance + curvature);
  }

  /** Returns enough angles for the midpoint rule to resolve every harmonic that matters. */
  private double[] angles(double b) {
    int points = 2 * (int) (32 + 4 * group.colours() + 15 * Math.sqrt(b));
    return IntStream.range(0, points)
        .mapToDouble(k -> Math.PI * ((2 * k + 1.0) / points - 1))
        .toArray();
  }

  /** Returns the orthonormal polynomials times the root of their weight, by Lanczos' recursion. */
  private List<double[]> orbitals(double[] angles, double b) {
    boolean unitary = group.isUnitary();
    double[] variable =
        Arrays.stream(angles)
            .map(angle -> unitary ? StrictMath.tan(angle / 2) : StrictMath.cos(angle) - 1)
            .toArray();
    double[] next =
        Arrays.stream(angles)
            .map(
                angle ->
                    rootOfHaarWeight(angle)
                        * StrictMath.exp((unitary ? b / 2 : b) * (StrictMath.cos(angle) - 1)))
            .toArray();
    List<double[]> orbitals = new ArrayList<>();
    while (orbitals.size() < (unitary ? group.colours() : group.colours() / 2)) {
      Scalars.REAL.orthogonalise(next, orbitals);
      orbitals.add(Vectors.scale(next, 1 / Vectors.norm(next)));
      next = product(variable, next);
    }
    return orbitals;
  }

  private double rootOfHaarWeight(double angle) {
    if (group.isUnitary()) {
      return StrictMath.pow(StrictMath.cos(angle / 2), group.colours() - 1);
    }
    if (group.isSymplectic()) {
      return StrictMath.sin(angle);
    }
    return group.colours() % 2 == 1 ? StrictMath.sin(angle / 2) : 1;
  }

  /**
   * Returns the sum of the means of all powers of det U in U(n). Orbitals alternate in parity,
   * which makes each real.
   */
  private double densityOfUnitDeterminant(double[] angles, double b) {
    List<double[]> orbitals = orbitals(angles, b);
    int n = orbitals.size();
    double sum = 1;
    double term = 1;
    for (int power = 1; term > 1e-15 && power < angles.length / 2; power++) {
      int m = power;
      double[] cos = Arrays.stream(angles).map(angle -> StrictMath.cos(m * angle)).toArray();
      double[] sin = Arrays.stream(angles).map(angle -> StrictMath.sin(m * angle)).toArray();
      RealMatrix overlaps = MatrixUtils.createRealMatrix(n, n);
      for (int i = 0; i < n; i++) {
        double[][] images = {product(cos, orbitals.get(i)), product(sin, orbitals.get(i))};
        for (int j = 0; j < n; j++) {
          overlaps.setEntry(
              i, j, (i % 2 < j % 2 ? -1 : 1) * Vectors.dot(images[(i + j) % 2], orbitals.get(j)));
        }
      }
      term = new LUDecomposition(overlaps, 0).getDeterminant();
      sum += 2 * term;
    }
    return sum;
  }

  private static double[] product(double[] one, double[] other) {
    double[] product = new double[one.length];
    Arrays.setAll(product, k -> one[k] * other[k]);
    return product;
  }
}
