package org.glueball.strategies;

import java.util.List;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.glueball.api.Setting;
import org.glueball.api.Settings;
import org.glueball.api.Solution;
import org.glueball.api.SolverStrategy;
import org.glueball.api.VacuumEquations;
import org.osgi.service.component.annotations.Component;

/** Minimises the squared residual within a trust region, with a dense Jacobian. */
@Component
public final class LevenbergMarquardt implements SolverStrategy {
  private static final Setting ITERATIONS =
      Setting.count("iterations", "most steps at one coupling", 20, 1, 1000);
  private static final Setting STEP_BOUND =
      Setting.number("step-bound", "first trust radius, relative to the start", 100, 0.01, 1000);
  private static final Setting MAX_UNKNOWNS =
      Setting.count("max-unknowns", "largest problem accepted", 1000, 2, 20_000);

  @Override
  public String name() {
    return "levenberg-marquardt";
  }

  @Override
  public String description() {
    return "trust-region least squares on a dense Jacobian (Commons Math)";
  }

  @Override
  public List<Setting> settings() {
    return List.of(ITERATIONS, STEP_BOUND, MAX_UNKNOWNS);
  }

  @Override
  public int maxUnknowns(Settings settings) {
    return settings.count(MAX_UNKNOWNS);
  }

  @Override
  public Solution solve(VacuumEquations equations, double[] start, Settings settings) {
    int iterations = settings.count(ITERATIONS);
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .model(equations::residual, equations::jacobian)
            .target(new double[start.length])
            .start(start)
            .checker((iteration, previous, current) -> current.getCost() <= equations.tolerance())
            .maxIterations(iterations)
            .maxEvaluations(4 * iterations)
            .build();
    try {
      LeastSquaresOptimizer.Optimum optimum =
          new LevenbergMarquardtOptimizer()
              .withInitialStepBoundFactor(settings.number(STEP_BOUND))
              .withParameterRelativeTolerance(1e-15)
              .optimize(problem);
      return new Solution(optimum.getPoint().toArray(), optimum.getIterations());
    } catch (MathIllegalStateException gaveUp) {
      return new Solution(start, iterations);
    }
  }
}
