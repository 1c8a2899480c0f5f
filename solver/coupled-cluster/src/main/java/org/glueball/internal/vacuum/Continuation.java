package org.glueball.internal.vacuum;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.glueball.api.Settings;
import org.glueball.api.SolverStrategy;
import org.glueball.internal.numeric.Eigenvalues;
import org.glueball.internal.numeric.LinearOperator;
import org.jspecify.annotations.Nullable;

/**
 * Follows the branch that starts from S = 0.
 *
 * <p>One walk chooses its steps without regard to the couplings asked for, and each of those is
 * reached by a side step from it. So a point depends on its own coupling alone, bit for bit, and
 * can be stored under it. Ascending couplings share the walk. For one thread.
 */
public final class Continuation {
  private final Corrector corrector;
  private final BranchLaws laws;
  private BranchWalk walk;
  private double approached;
  private @Nullable NoSolution end;

  /**
   * Prepares to follow the branch with a strategy, for as long as it stays below a trial energy.
   */
  public Continuation(
      VacuumSystem system,
      DoubleUnaryOperator trialEnergy,
      SolverStrategy strategy,
      Settings settings) {
    corrector = new Corrector(system, strategy, settings);
    laws = new BranchLaws(system, trialEnergy);
    walk = new BranchWalk(corrector, laws);
  }

  /** Returns the iterations that the strategy has reported. */
  public long iterations() {
    return corrector.iterations;
  }

  /** Returns the operator applications that the strategy has made. */
  public long applications() {
    return corrector.applications.get();
  }

  /** Solves at a coupling. */
  public SolvedPoint solve(double x) {
    if (x < approached) {
      walk = new BranchWalk(corrector, laws);
      end = null;
    }
    approached = x;
    if (end != null) {
      throw end;
    }
    try {
      walk.approach(x);
    } catch (NoSolution e) {
      end = e;
      throw e;
    }
    return walk.finish(x);
  }

  /** Returns the lowest eigenvalues of a sector's operator at a coupling. */
  public static List<Complex> gaps(
      LinearOperator excitations, int count, double tolerance, double x) {
    try {
      return Eigenvalues.lowest(excitations, count, tolerance);
    } catch (ArithmeticException e) {
      throw new NoSolution(
          NoSolution.Cause.LEVELS_NOT_CONVERGED, x, String.valueOf(e.getMessage()));
    }
  }
}
