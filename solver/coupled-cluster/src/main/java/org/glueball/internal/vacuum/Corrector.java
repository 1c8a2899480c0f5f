package org.glueball.internal.vacuum;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicLong;
import org.glueball.api.Settings;
import org.glueball.api.Solution;
import org.glueball.api.SolverStrategy;
import org.glueball.api.VacuumEquations;
import org.glueball.internal.numeric.Gmres;
import org.glueball.internal.numeric.LinearOperator;
import org.glueball.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * One step along the branch. The strategy only proposes: a step counts if the residual, recomputed
 * here, is small, and if the move agrees with the tangents at both of its ends, which a jump to
 * another root does not.
 */
final class Corrector {
  private static final double TOLERANCE = 1e-12;
  private static final double WORST_DEFECT = 0.04;
  private static final double WORST_TURN = 0.5;
  private static final int TANGENT_APPLICATIONS = 1000;

  final VacuumSystem system;
  final SolverStrategy strategy;
  final AtomicLong applications = new AtomicLong();
  long iterations;
  private final Settings settings;

  Corrector(VacuumSystem system, SolverStrategy strategy, Settings settings) {
    this.system = system;
    this.strategy = strategy;
    this.settings = settings;
  }

  /** How well a point is solved. Only a final tangent becomes a result, the plaquette. */
  enum Care {
    ROUGH(3e-4),
    DELICATE(1e-6),
    FINAL(1e-11);

    private final double tangentTolerance;

    Care(double tangentTolerance) {
      this.tangentTolerance = tangentTolerance;
    }
  }

  /** Returns the point at a coupling, or null if the step to it does not count. */
  @Nullable BranchPoint attempt(BranchPoint from, double x, Care care, double plannedStep) {
    double h = x - from.x();
    double sourceNorm = Vectors.norm(system.source());
    // On the way, a point need only be good enough to judge the step.
    double tolerance =
        sourceNorm * Math.max(TOLERANCE * x, care == Care.ROUGH ? Math.min(1e-4, 1e-3 * h * h) : 0);
    Solution solution =
        propose(new CountedEquations(system, x, tolerance, applications), from.predict(h));
    double[] s = solution.coefficients().clone();
    iterations += solution.iterations();
    double residual =
        s.length == from.s().length ? Vectors.norm(system.residual(x, s)) : Double.NaN;
    if (!(residual <= tolerance)) {
      return null;
    }
    LinearOperator jacobian = system.jacobian(s);
    double[] tangent = Vectors.sum(from.tangent(), h, from.curvature());
    Gmres.Result slope =
        Gmres.solve(
            jacobian,
            Vectors.sum(system.source(), -1, jacobian.apply(tangent)),
            sourceNorm * care.tangentTolerance,
            TANGENT_APPLICATIONS);
    Vectors.add(tangent, 1, slope.solution());
    double[] change = Vectors.sum(tangent, -1, from.tangent());
    double[] move = Vectors.sum(s, -1, from.s());
    double mismatch =
        Vectors.norm(Vectors.sum(Vectors.sum(move, -h, from.tangent()), -h / 2, change));
    // Couplings closer than the solver resolves cannot be judged by their difference.
    double defect = mismatch / (Vectors.norm(move) + 1e-8 * Vectors.norm(s) + Double.MIN_NORMAL);
    double turn =
        Vectors.norm(change) / Math.max(Vectors.norm(tangent), Vectors.norm(from.tangent()));
    if (!(slope.converged() && defect <= WORST_DEFECT && turn <= WORST_TURN)) {
      return null;
    }
    // Near a fold 1 / |tangent|^2 falls linearly to zero.
    double growth = Vectors.dot(tangent, tangent) / Vectors.dot(from.tangent(), from.tangent());
    double foldDistance = growth > 1.01 ? h / (growth - 1) : Double.POSITIVE_INFINITY;
    double room = Math.min(Math.sqrt(WORST_DEFECT / 2 / defect), WORST_TURN * 0.7 / turn);
    double energySlope = 2 * system.constant(s, tangent);
    return new BranchPoint(
        x,
        s,
        tangent,
        Vectors.scale(change, 1 / h),
        Math.min(h * room, 2 * plannedStep),
        foldDistance,
        residual,
        solution.iterations(),
        system.constant(s, s),
        energySlope,
        Math.min(energySlope, from.steepestSlope()));
  }

  private Solution propose(VacuumEquations equations, double[] guess) {
    try {
      return requireNonNull(strategy.solve(equations, guess, settings), "no solution was returned");
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new StrategyFailure(e);
    }
  }
}
