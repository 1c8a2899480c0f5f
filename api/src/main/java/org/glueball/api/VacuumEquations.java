package org.glueball.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The quadratic system {@code r(s) = eps s + Q(s, s) - x v = 0} for the coefficients of S.
 *
 * <p>Methods return new arrays and leave their arguments alone.
 */
@ProviderType
public interface VacuumEquations {
  /** Returns the number of unknowns. */
  int size();

  /** Returns the Euclidean norm of the residual that counts as solved. */
  double tolerance();

  /** Returns eps, the Jacobian at s = 0: diagonal, positive, and a good preconditioner. */
  double[] electricEnergies();

  /** Returns r(s). Costs one operator application. */
  double[] residual(double[] s);

  /** Returns the Jacobian at s times a direction. Costs one operator application. */
  double[] jacobianTimes(double[] s, double[] direction);

  /** Returns the Jacobian at s, row by row. Costs one operator application per unknown. */
  default double[][] jacobian(double[] s) {
    double[][] rows = new double[size()][size()];
    for (int j = 0; j < size(); j++) {
      double[] unit = new double[size()];
      unit[j] = 1;
      double[] column = jacobianTimes(s, unit);
      for (int i = 0; i < column.length; i++) {
        rows[i][j] = column[i];
      }
    }
    return rows;
  }

  /**
   * Solves {@code Jacobian(s) d = rightSide} by GMRES, preconditioned with eps.
   *
   * @param tolerance the Euclidean norm of the linear residual at which to stop
   * @param maxApplications the most operator applications to spend
   * @return the best d found
   */
  double[] solveJacobian(double[] s, double[] rightSide, double tolerance, int maxApplications);

  /** Returns the Euclidean norm. */
  static double norm(double[] vector) {
    double sum = 0;
    for (double entry : vector) {
      sum += entry * entry;
    }
    return Math.sqrt(sum);
  }
}
