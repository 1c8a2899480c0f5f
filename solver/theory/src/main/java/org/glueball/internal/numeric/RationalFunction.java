package org.glueball.internal.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** A quotient of two polynomials, given by their coefficients from the constant up. */
public record RationalFunction(double[] numerator, double[] denominator) {
  /**
   * Returns the Pade approximants that use every coefficient and whose degrees differ by at most
   * two.
   */
  public static List<RationalFunction> nearDiagonal(double[] series) {
    return nearDiagonal(series, List.of());
  }

  /**
   * Returns the same with further conditions. Those that do not exist are left out.
   *
   * @param atOne the value at 1, and then the slope there; or nothing
   */
  public static List<RationalFunction> nearDiagonal(double[] series, List<Double> atOne) {
    int conditions = series.length + atOne.size();
    return IntStream.range(0, conditions)
        .filter(m -> Math.abs(conditions - 1 - 2 * m) <= 2)
        .mapToObj(m -> fit(series, atOne, conditions - 1 - m, m))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Solves P - f Q = 0 with Q(0) = 1. The columns are p_0 to p_l, then q_0 to q_m. */
  private static Optional<RationalFunction> fit(double[] series, List<Double> atOne, int l, int m) {
    int size = l + m + 2;
    double[][] rows = new double[size][size];
    for (int k = 0; k < series.length; k++) {
      if (k <= l) {
        rows[k][k] = 1;
      }
      for (int j = 0; j <= Math.min(k, m); j++) {
        rows[k][l + 1 + j] = -series[k - j];
      }
    }
    for (int slope = 0; slope < atOne.size(); slope++) {
      for (int j = 0; j < size; j++) {
        int power = j <= l ? j : j - l - 1;
        double factor = slope == 0 ? 1 : power;
        rows[series.length + slope][j] =
            j <= l ? factor : -factor * atOne.get(0) - slope * atOne.get(slope);
      }
    }
    rows[size - 1][l + 1] = 1;
    DecompositionSolver solver =
        new LUDecomposition(MatrixUtils.createRealMatrix(rows), 1e-14).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    double[] solution = solver.solve(new ArrayRealVector(Vectors.unit(size, size - 1))).toArray();
    return Optional.of(
        new RationalFunction(
            Arrays.copyOf(solution, l + 1), Arrays.copyOfRange(solution, l + 1, size)));
  }

  /** Returns the value at a point. */
  public double at(double t) {
    return new PolynomialFunction(numerator).value(t)
        / new PolynomialFunction(denominator).value(t);
  }

  /** Returns the zeros of the denominator. */
  public List<Complex> poles() {
    double[] q = new PolynomialFunction(denominator).getCoefficients();
    return q.length == 1 ? List.of() : List.of(new LaguerreSolver(1e-12).solveAllComplex(q, 0));
  }

  /** Returns the least positive real pole, if any. */
  public OptionalDouble firstPole() {
    return poles().stream()
        .filter(root -> root.getReal() > 0 && Math.abs(root.getImaginary()) < 1e-6 * root.getReal())
        .mapToDouble(Complex::getReal)
        .min();
  }

  /** Returns the residue at a simple pole. */
  public Complex residue(Complex pole) {
    return value(numerator, pole)
        .divide(
            value(
                new PolynomialFunction(denominator).polynomialDerivative().getCoefficients(),
                pole));
  }

  private static Complex value(double[] polynomial, Complex t) {
    Complex sum = Complex.ZERO;
    for (int k = polynomial.length - 1; k >= 0; k--) {
      sum = sum.multiply(t).add(polynomial[k]);
    }
    return sum;
  }
}
