package org.glueball.strategies;

import java.util.Arrays;
import org.glueball.api.Setting;
import org.glueball.api.Settings;
import org.glueball.api.Solution;
import org.glueball.api.VacuumEquations;

/** Newton's method without damping: the engine shortens the step in x when it fails. */
final class NewtonIteration {
  static final Setting ITERATIONS =
      Setting.count("iterations", "most Newton steps at one coupling", 12, 1, 1000);

  private NewtonIteration() {}

  /** Solves {@code Jacobian(s) d = residual} for d. */
  interface LinearSolve {
    double[] step(double[] s, double[] residual);
  }

  static Solution run(VacuumEquations equations, double[] s, Settings settings, LinearSolve solve) {
    double previous = Double.POSITIVE_INFINITY;
    int iterations = 0;
    while (iterations < settings.count(ITERATIONS)) {
      double[] residual = equations.residual(s);
      double norm = VacuumEquations.norm(residual);
      boolean improving = norm < previous;
      if (norm <= equations.tolerance() || !improving) {
        break;
      }
      double[] step = solve.step(s, residual);
      Arrays.setAll(s, i -> s[i] - step[i]);
      previous = norm;
      iterations++;
    }
    return new Solution(s, iterations);
  }
}
