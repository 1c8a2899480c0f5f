package org.glueball.smeared.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.api.VacuumEquations;
import org.glueball.internal.numeric.Gmres;
import org.glueball.internal.numeric.LinearOperator;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;

/**
 * The vacuum equations on one sample, which are quadratic in the change d of S: {@code t <f E_L> +
 * J d - <f (grad d)^2> = 0}. The share t damps the step. The unknowns are coordinates in which J is
 * the identity.
 */
public final class SampleEquations implements VacuumEquations {
  private static final double TOLERANCE = 1e-10;

  private final RealMatrix columns;
  private final double[] source;

  /** For each equation, the matrix of its quadratic term. */
  private final List<RealMatrix> quadratic = new ArrayList<>();

  SampleEquations(RealMatrix jacobian, double[] source, List<RealMatrix> ofOperators) {
    columns = Matrices.orthonormal(jacobian);
    this.source = columns.preMultiply(source);
    for (int equation = 0; equation < size(); equation++) {
      RealMatrix sum = jacobian.scalarMultiply(0);
      for (int k = 0; k < source.length; k++) {
        sum = sum.subtract(ofOperators.get(k).scalarMultiply(columns.getEntry(k, equation)));
      }
      quadratic.add(Matrices.inBasis(sum, columns));
    }
  }

  /** Returns the change in the coefficients of S that some values of the unknowns stand for. */
  public double[] change(double[] unknowns) {
    return columns.operate(unknowns);
  }

  /** Tells whether some values of the unknowns solve the equations. */
  public boolean areSolvedBy(double[] unknowns) {
    return unknowns.length == size() && Vectors.norm(residual(unknowns)) <= tolerance();
  }

  @Override
  public int size() {
    return source.length;
  }

  @Override
  public double tolerance() {
    return TOLERANCE * Math.max(1, Vectors.norm(source));
  }

  @Override
  public double[] electricEnergies() {
    return DoubleStream.generate(() -> 1).limit(size()).toArray();
  }

  @Override
  public double[] residual(double[] s) {
    double[] residual = new double[size()];
    Arrays.setAll(residual, k -> source[k] + s[k] + Matrices.form(quadratic.get(k), s));
    return residual;
  }

  @Override
  public double[] jacobianTimes(double[] s, double[] direction) {
    double[] image = new double[size()];
    Arrays.setAll(
        image, k -> direction[k] + 2 * Vectors.dot(s, quadratic.get(k).operate(direction)));
    return image;
  }

  @Override
  public double[] solveJacobian(
      double[] s, double[] rightSide, double tolerance, int maxApplications) {
    return solveJacobian(this, s, rightSide, tolerance, maxApplications);
  }

  /** Solves by GMRES, with the products that some equations give. */
  public static double[] solveJacobian(
      VacuumEquations equations,
      double[] s,
      double[] rightSide,
      double tolerance,
      int maxApplications) {
    LinearOperator jacobian =
        new LinearOperator(
            Scalars.REAL,
            equations.electricEnergies(),
            direction -> equations.jacobianTimes(s, direction));
    return Gmres.solve(jacobian, rightSide, tolerance, maxApplications).solution();
  }
}
