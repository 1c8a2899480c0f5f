package org.example.chord;

import java.util.List;
import org.glueball.api.Setting;
import org.glueball.api.Settings;
import org.glueball.api.Solution;
import org.glueball.api.SolverStrategy;
import org.glueball.api.VacuumEquations;
import org.osgi.service.component.annotations.Component;

/** The chord method: Newton's, with the Jacobian kept where it was at the start. */
@Component
public final class Chord implements SolverStrategy {
  private static final Setting ITERATIONS =
      Setting.count("iterations", "most steps at one coupling", 40, 1, 1000);
  private static final Setting FORCING =
      Setting.number("forcing", "relative residual of each linear solve", 0.01, 1e-12, 0.9);
  private static final int APPLICATIONS_PER_STEP = 200;

  @Override
  public String name() {
    return "chord";
  }

  @Override
  public String description() {
    return "Newton's method with a frozen Jacobian";
  }

  @Override
  public List<Setting> settings() {
    return List.of(ITERATIONS, FORCING);
  }

  @Override
  public Solution solve(VacuumEquations equations, double[] start, Settings settings) {
    double[] s = start.clone();
    int iterations = 0;
    for (; iterations < settings.count(ITERATIONS); iterations++) {
      double[] residual = equations.residual(s);
      double norm = VacuumEquations.norm(residual);
      if (norm <= equations.tolerance() || !Double.isFinite(norm)) {
        break;
      }
      double[] step =
          equations.solveJacobian(
              start, residual, settings.number(FORCING) * norm, APPLICATIONS_PER_STEP);
      for (int i = 0; i < s.length; i++) {
        s[i] -= step[i];
      }
    }
    // Converged or not: the engine checks, and retries with a shorter step in x.
    return new Solution(s, iterations);
  }
}
