package org.glueball.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.glueball.api.Setting;
import org.glueball.api.Settings;
import org.glueball.api.Solution;
import org.glueball.api.SolverStrategy;
import org.glueball.api.VacuumEquations;
import org.glueball.engine.Branch;

/** Stands between the engine and a strategy, and notes how the residual falls in the last solve. */
final class ResidualRecorder implements SolverStrategy {
  private final SolverStrategy strategy;
  private LongSupplier applications = () -> 0;
  private List<StrategyComparison.Step> history = List.of();

  ResidualRecorder(SolverStrategy strategy) {
    this.strategy = strategy;
  }

  /** Forgets what was noted, and counts with a branch from now on. */
  void follow(Branch branch) {
    applications = branch::applications;
    history = List.of();
  }

  /** The residual against the applications, in the last solve that converged. */
  List<StrategyComparison.Step> history() {
    return history;
  }

  @Override
  public String name() {
    return strategy.name();
  }

  @Override
  public String description() {
    return strategy.description();
  }

  @Override
  public List<Setting> settings() {
    return strategy.settings();
  }

  @Override
  public int maxUnknowns(Settings settings) {
    return strategy.maxUnknowns(settings);
  }

  @Override
  public Solution solve(VacuumEquations equations, double[] start, Settings settings) {
    return strategy.solve(new Watched(equations, applications.getAsLong()), start, settings);
  }

  private final class Watched implements VacuumEquations {
    private final VacuumEquations equations;
    private final long before;
    private final List<StrategyComparison.Step> marks = new ArrayList<>();

    Watched(VacuumEquations equations, long before) {
      this.equations = equations;
      this.before = before;
    }

    @Override
    public double[] residual(double[] s) {
      double[] residual = equations.residual(s);
      double norm = VacuumEquations.norm(residual);
      marks.add(new StrategyComparison.Step(applications.getAsLong() - before, norm));
      if (norm <= tolerance()) {
        history = List.copyOf(marks);
      }
      return residual;
    }

    @Override
    public int size() {
      return equations.size();
    }

    @Override
    public double tolerance() {
      return equations.tolerance();
    }

    @Override
    public double[] electricEnergies() {
      return equations.electricEnergies();
    }

    @Override
    public double[] jacobianTimes(double[] s, double[] direction) {
      return equations.jacobianTimes(s, direction);
    }

    @Override
    public double[] solveJacobian(
        double[] s, double[] rightSide, double tolerance, int maxApplications) {
      return equations.solveJacobian(s, rightSide, tolerance, maxApplications);
    }
  }
}
