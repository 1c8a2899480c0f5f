package org.glueball.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A Pade approximant {@code x^k P(t) / Q(t)} of a series, where t is x, or x^2 if the series has
 * only every second power.
 */
public final class Pade {
  private final int leadingPower;
  private final int stride;

  private final double[] numerator;
  private final double[] denominator;

  private Pade(int leadingPower, int stride, double[] numerator, double[] denominator) {
    this.leadingPower = leadingPower;
    this.stride = stride;
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /**
   * Returns the approximants that use every coefficient and whose degrees differ by at most two.
   * Those that do not exist are left out.
   */
  public static List<Pade> nearDiagonal(List<Double> series) {
    int leading =
        IntStream.range(0, series.size()).filter(k -> series.get(k) != 0).findFirst().orElse(0);
    int stride =
        IntStream.range(leading, series.size())
                .allMatch(k -> (k - leading) % 2 == 0 || series.get(k) == 0)
            ? 2
            : 1;
    double[] c =
        IntStream.iterate(leading, k -> k < series.size(), k -> k + stride)
            .mapToDouble(series::get)
            .toArray();
    List<Pade> approximants = new ArrayList<>();
    for (int m = 0; m < c.length; m++) {
      int l = c.length - 1 - m;
      if (Math.abs(l - m) <= 2) {
        denominator(c, l, m)
            .ifPresent(q -> approximants.add(new Pade(leading, stride, numerator(c, q, l), q)));
      }
    }
    return approximants;
  }

  private static Optional<double[]> denominator(double[] c, int l, int m) {
    if (m == 0) {
      return Optional.of(new double[] {1});
    }
    RealMatrix hankel = MatrixUtils.createRealMatrix(m, m);
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < m; j++) {
        hankel.setEntry(i, j, l + i - j < 0 ? 0 : -c[l + i - j]);
      }
    }
    DecompositionSolver solver = new LUDecomposition(hankel, 1e-14).getSolver();
    return solver.isNonSingular()
        ? Optional.of(
            new ArrayRealVector(1, 1.0)
                .append(solver.solve(new ArrayRealVector(c, l + 1, m)))
                .toArray())
        : Optional.empty();
  }

  private static double[] numerator(double[] c, double[] q, int l) {
    return IntStream.rangeClosed(0, l)
        .mapToDouble(
            k ->
                IntStream.range(0, Math.min(k + 1, q.length))
                    .mapToDouble(j -> q[j] * c[k - j])
                    .sum())
        .toArray();
  }

  /** Returns the value at a coupling. */
  public double at(double x) {
    double t = Math.pow(x, stride);
    return Math.pow(x, leadingPower)
        * new PolynomialFunction(numerator).value(t)
        / new PolynomialFunction(denominator).value(t);
  }

  /** Returns the least positive x at which the denominator vanishes, if any. */
  public OptionalDouble firstPole() {
    double[] q = new PolynomialFunction(denominator).getCoefficients();
    if (q.length == 1) {
      return OptionalDouble.empty();
    }
    return Arrays.stream(new LaguerreSolver(1e-12).solveAllComplex(q, 0))
        .filter(root -> root.getReal() > 0 && Math.abs(root.getImaginary()) < 1e-6 * root.getReal())
        .mapToDouble(root -> Math.pow(root.getReal(), 1.0 / stride))
        .min();
  }

  /** Returns the degrees in x, such as {@code [4/2]}. */
  @Override
  public String toString() {
    return "["
        + (leadingPower + stride * (numerator.length - 1))
        + "/"
        + stride * (denominator.length - 1)
        + "]";
  }
}
