package org.glueball.strategies;

import java.util.List;
import org.glueball.api.Setting;
import org.glueball.api.Settings;
import org.glueball.api.Solution;
import org.glueball.api.SolverStrategy;
import org.glueball.api.VacuumEquations;
import org.osgi.service.component.annotations.Component;

/**
 * Inexact Newton with preconditioned GMRES. It needs a few dozen vectors and no matrix, so it
 * serves every size.
 */
@Component
public final class NewtonKrylov implements SolverStrategy {
  private static final Setting FORCING =
      Setting.number("forcing", "largest relative residual of a linear solve", 0.01, 1e-14, 0.9);
  private static final Setting KRYLOV =
      Setting.count("krylov", "most operator applications in a linear solve", 300, 1, 100_000);

  @Override
  public String name() {
    return "newton";
  }

  @Override
  public String description() {
    return "Newton-Krylov, preconditioned with the electric energies";
  }

  @Override
  public List<Setting> settings() {
    return List.of(NewtonIteration.ITERATIONS, FORCING, KRYLOV);
  }

  @Override
  public Solution solve(VacuumEquations equations, double[] start, Settings settings) {
    return NewtonIteration.run(
        equations,
        start,
        settings,
        (s, residual) -> {
          double norm = VacuumEquations.norm(residual);
          // Tightening with the residual keeps the convergence quadratic.
          double target =
              Math.max(norm * Math.min(settings.number(FORCING), norm), equations.tolerance() / 4);
          return equations.solveJacobian(s, residual, target, settings.count(KRYLOV));
        });
  }
}
