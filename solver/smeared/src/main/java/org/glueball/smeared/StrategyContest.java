package org.glueball.smeared;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.api.Settings;
import org.glueball.api.Solution;
import org.glueball.api.SolverStrategy;
import org.glueball.api.VacuumEquations;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.store.StorageKey;
import org.glueball.smeared.internal.estimate.SampleEquations;

/**
 * Lets several strategies solve the vacuum equations of every sample, so that one run compares them
 * all. The run goes on with the first solution. For one thread.
 */
public final class StrategyContest implements SolverStrategy {
  private final Map<SampleSolver, Tally> tallies = new LinkedHashMap<>();
  private int unknowns;

  /**
   * What one strategy did, over all equations that any solved.
   *
   * @param residual the largest that it left
   * @param deviation the largest distance of its solution from the one that was taken, as a share
   *     of that
   */
  public record Tally(
      int solved,
      int failed,
      long iterations,
      long applications,
      double seconds,
      double residual,
      double deviation) {
    private Tally plus(Tally other) {
      return new Tally(
          solved + other.solved,
          failed + other.failed,
          iterations + other.iterations,
          applications + other.applications,
          seconds + other.seconds,
          Math.max(residual, other.residual),
          Math.max(deviation, other.deviation));
    }
  }

  private record Attempt(Solution solution, long applications, double seconds, double residual) {}

  /** Takes the rivals. */
  public StrategyContest(List<SampleSolver> rivals) {
    rivals.forEach(rival -> tallies.put(rival, new Tally(0, 0, 0, 0, 0, 0, 0)));
  }

  @Override
  public String name() {
    return StorageKey.text(tallies.keySet().stream().map(SampleSolver::facts).toList());
  }

  @Override
  public String description() {
    return "several strategies side by side";
  }

  @Override
  public Solution solve(VacuumEquations equations, double[] start, Settings unused) {
    unknowns = Math.max(unknowns, equations.size());
    Map<SampleSolver, Attempt> attempts = new LinkedHashMap<>();
    tallies.keySet().forEach(rival -> attempts.put(rival, attempt(rival, equations, start)));
    Optional<Solution> taken =
        attempts.values().stream()
            .filter(attempt -> attempt.residual() <= equations.tolerance())
            .map(Attempt::solution)
            .findFirst();
    // A step that is too long may have no solution, which is no strategy's fault.
    taken.ifPresent(
        solution ->
            attempts.forEach(
                (rival, attempt) ->
                    tallies.merge(
                        rival,
                        tally(attempt, solution.coefficients(), equations.tolerance()),
                        Tally::plus)));
    return taken.orElse(new Solution(start, 0));
  }

  private static Attempt attempt(SampleSolver rival, VacuumEquations equations, double[] start) {
    CountingEquations counted = new CountingEquations(equations);
    long begun = System.nanoTime();
    Solution solution =
        equations.size() > rival.strategy().maxUnknowns(rival.settings())
            ? new Solution(start, 0)
            : rival.strategy().solve(counted, start.clone(), rival.settings());
    double seconds = (System.nanoTime() - begun) / 1e9;
    boolean fits = solution.coefficients().length == equations.size();
    return new Attempt(
        solution,
        counted.applications,
        seconds,
        fits ? Vectors.norm(equations.residual(solution.coefficients())) : Double.NaN);
  }

  private static Tally tally(Attempt attempt, double[] taken, double tolerance) {
    boolean solved = attempt.residual() <= tolerance;
    double deviation =
        solved
            ? Vectors.norm(Vectors.sum(attempt.solution().coefficients(), -1, taken))
                / Math.max(Vectors.norm(taken), Double.MIN_NORMAL)
            : 0;
    return new Tally(
        solved ? 1 : 0,
        solved ? 0 : 1,
        attempt.solution().iterations(),
        attempt.applications(),
        attempt.seconds(),
        solved ? attempt.residual() : 0,
        deviation);
  }

  /** Returns what each rival did so far, in their order. */
  public List<Tally> tallies() {
    return List.copyOf(tallies.values());
  }

  /** Returns the most unknowns that a sample had. */
  public int unknowns() {
    return unknowns;
  }

  /** Counts the products with the operator. */
  private static final class CountingEquations implements VacuumEquations {
    private final VacuumEquations equations;
    private long applications;

    CountingEquations(VacuumEquations equations) {
      this.equations = equations;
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
    public double[] residual(double[] s) {
      applications++;
      return equations.residual(s);
    }

    @Override
    public double[] jacobianTimes(double[] s, double[] direction) {
      applications++;
      return equations.jacobianTimes(s, direction);
    }

    @Override
    public double[] solveJacobian(
        double[] s, double[] rightSide, double tolerance, int maxApplications) {
      return SampleEquations.solveJacobian(this, s, rightSide, tolerance, maxApplications);
    }
  }
}
