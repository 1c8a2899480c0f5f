package org.glueball.strategies;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.glueball.api.Setting;
import org.glueball.api.Settings;
import org.glueball.api.Solution;
import org.glueball.api.SolverStrategy;
import org.glueball.api.VacuumEquations;
import org.osgi.service.component.annotations.Component;

/** Newton's method with the full Jacobian and an LU decomposition: cubic in the unknowns. */
@Component
public final class DenseNewton implements SolverStrategy {
  private static final Setting MAX_UNKNOWNS =
      Setting.count("max-unknowns", "largest problem accepted", 2000, 2, 20_000);

  @Override
  public String name() {
    return "dense-newton";
  }

  @Override
  public String description() {
    return "Newton with a dense LU decomposition (EJML)";
  }

  @Override
  public List<Setting> settings() {
    return List.of(NewtonIteration.ITERATIONS, MAX_UNKNOWNS);
  }

  @Override
  public int maxUnknowns(Settings settings) {
    return settings.count(MAX_UNKNOWNS);
  }

  @Override
  public Solution solve(VacuumEquations equations, double[] start, Settings settings) {
    return NewtonIteration.run(
        equations,
        start,
        settings,
        (s, residual) -> {
          DMatrixRMaj step = new DMatrixRMaj(s.length, 1);
          boolean regular =
              CommonOps_DDRM.solve(
                  new DMatrixRMaj(equations.jacobian(s)), new DMatrixRMaj(residual), step);
          // No step leaves the residual as it is, which ends the iteration.
          return regular ? step.getData() : new double[s.length];
        });
  }
}
