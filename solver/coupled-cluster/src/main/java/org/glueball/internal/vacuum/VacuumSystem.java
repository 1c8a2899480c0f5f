package org.glueball.internal.vacuum;

import java.util.Arrays;
import org.glueball.internal.numeric.Gmres;
import org.glueball.internal.numeric.LinearOperator;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.sector.SectorEquations;
import org.jspecify.annotations.Nullable;

/** The vacuum equations of a table, for any coupling. Thread-safe. */
public final class VacuumSystem {
  private static final int MOST_APPLICATIONS = 2000;

  private final SectorEquations scalars;
  private final double[] source;
  private volatile @Nullable Linearised last;

  /** A residual is nearly always followed by a linear solve at the same S. */
  private record Linearised(double[] s, LinearOperator jacobian) {}

  /** Takes the equations of the invariant functions, and the coefficient of every function in V. */
  public VacuumSystem(SectorEquations scalars, double[] potential) {
    this.scalars = scalars;
    source = scalars.restrict(potential);
  }

  /** Returns the equations of the vacuum's own sector. */
  public SectorEquations scalars() {
    return scalars;
  }

  /** Returns the coefficients of V; callers must not change them. */
  public double[] source() {
    return source;
  }

  /** Returns the constant in {@code S_mu F_mu}, per plaquette. */
  public double constant(double[] s, double[] f) {
    return scalars.product(scalars.expand(s), f)[0];
  }

  /** Returns the residual at a coupling. The Jacobian times s holds the quadratic part twice. */
  public double[] residual(double x, double[] s) {
    double[] residual = jacobian(s).apply(s);
    double[] energies = scalars.electricEnergies();
    for (int i = 0; i < residual.length; i++) {
      residual[i] = (residual[i] + energies[i] * s[i]) / 2 - x * source[i];
    }
    return residual;
  }

  /** Returns the Jacobian, whose eigenvalues are the scalar gaps. */
  public LinearOperator jacobian(double[] s) {
    Linearised known = last;
    if (known == null || !Arrays.equals(known.s(), s)) {
      last = null;
      known = new Linearised(s.clone(), scalars.excitations(scalars.expand(s)));
      last = known;
    }
    return known.jacobian();
  }

  /**
   * Returns the mean of an invariant sum of functions, per plaquette: minus the slope of the energy
   * when the sum is taken from H.
   *
   * @param observable the coefficient of every function
   */
  public double mean(double x, double[] s, double[] observable) {
    return mean(x, s, observable, 1e-11);
  }

  /** Returns the second derivative of the energy by x, given the tangent ds/dx. */
  double energyCurvature(double x, double[] s, double[] tangent) {
    double[] square = scalars.product(scalars.expand(tangent), tangent);
    return 2 * (square[0] + mean(x, s, square, 1e-4));
  }

  private double mean(double x, double[] s, double[] observable, double tolerance) {
    double[] rightSide = scalars.restrict(observable);
    Gmres.Result response =
        Gmres.solve(jacobian(s), rightSide, tolerance * Vectors.norm(rightSide), MOST_APPLICATIONS);
    if (!response.converged()) {
      throw new NoSolution(
          NoSolution.Cause.NOT_CONVERGED,
          x,
          "the linear solve for the mean of a loop did not converge");
    }
    return 0 - 2 * constant(s, response.solution());
  }
}
