package org.glueball.internal.vacuum;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.math3.complex.Complex;
import org.glueball.api.Settings;
import org.glueball.api.Solution;
import org.glueball.api.SolverStrategy;
import org.glueball.api.VacuumEquations;
import org.glueball.engine.PluginException;
import org.glueball.engine.UnsolvedException;
import org.glueball.internal.numeric.Eigenvalues;
import org.glueball.internal.numeric.Gmres;
import org.glueball.internal.numeric.LinearOperator;
import org.glueball.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Follows the branch that starts from S = 0, by predictor and corrector with step control.
 *
 * <p>The strategy only proposes. A step counts if the residual, recomputed here, is small, and if
 * the move agrees with the tangents at both of its ends, which a jump to another root does not. As
 * a last guard, the Jacobian's determinant must have kept its sign: the branch ends where it is
 * singular.
 */
public final class Continuation {
  private static final double TOLERANCE = 1e-12;
  private static final double WORST_DEFECT = 0.04;
  private static final double WORST_TURN = 0.5;
  private static final double FOLD_WITHIN = 1e-5;
  private static final double SMALL_GAP = 1.5;
  private static final int MOST_REJECTIONS = 10;
  private static final int MOST_STEPS = 5000;
  private static final int TANGENT_APPLICATIONS = 1000;

  private final VacuumSystem system;
  private final SolverStrategy strategy;
  private final Settings settings;
  private final AtomicLong applications = new AtomicLong();
  private long iterations;

  /** Prepares to follow the branch with a strategy. */
  public Continuation(VacuumSystem system, SolverStrategy strategy, Settings settings) {
    this.system = system;
    this.strategy = strategy;
    this.settings = settings;
  }

  /** Returns the start of the branch. */
  public SolvedPoint origin() {
    return new SolvedPoint(
        BranchPoint.origin(system),
        new Complex(Arrays.stream(system.scalars().electricEnergies()).min().orElseThrow()));
  }

  /** Returns the iterations that the strategy has reported. */
  public long iterations() {
    return iterations;
  }

  /** Returns the operator applications that the strategy has made. */
  public long applications() {
    return applications.get();
  }

  /** Follows the branch up to a coupling. */
  public SolvedPoint follow(SolvedPoint from, double target) {
    Walk walk = new Walk(from, target);
    for (int tries = 0; walk.checked.point().x() < target; tries++) {
      if (tries > MOST_STEPS) {
        throw end(walk.point.x(), Double.POSITIVE_INFINITY);
      }
      walk.advance();
    }
    return walk.checked;
  }

  /**
   * The state on the way to one coupling. A narrow fold can be stepped over unnoticed, and shows
   * only as a real gap that has changed sign. Gaps are dear, so they are computed only when S has
   * moved far enough for one to have reached zero.
   */
  private final class Walk {
    private final SolvedPoint start;
    private final double target;
    private SolvedPoint checked;
    private BranchPoint point;
    private double step;
    private int rejections;
    private boolean delicate;

    /** Up to here every step is checked, because a sign was once found changed there. */
    private double suspect;

    Walk(SolvedPoint from, double target) {
      this.target = target;
      start = from;
      checked = from;
      point = from.point();
      step = point.step();
    }

    void advance() {
      // Points on the way are rough. Where their errors could pass for a fold, start again exactly.
      if (!delicate && (rejections > 1 || checked.lowestScalar().getReal() < SMALL_GAP)) {
        delicate = true;
        checked = start;
        point = start.point();
        step = point.step();
        rejections = 0;
      }
      double left = target - point.x();
      double ahead = point.foldDistance();
      boolean atFold =
          ahead < FOLD_WITHIN * point.x() && (left > 3 * ahead || ahead < 1e-10 * point.x());
      if (atFold || rejections > MOST_REJECTIONS) {
        if (point.x() == checked.point().x() || check()) {
          throw end(point.x(), ahead);
        }
        return;
      }
      double safeMove =
          Math.max(0.3 * checked.lowestScalar().getReal(), 0.05 * Vectors.norm(point.s()));
      step = Math.min(step, Math.min(ahead / 2, safeMove / Vectors.norm(point.tangent())));
      boolean last = left <= 1.2 * step;
      double h = last ? left : Math.min(step, left / 2);

      BranchPoint next = attempt(point, last ? target : point.x() + h, last || delicate, step);
      if (next == null) {
        rejections++;
        step = h / 3;
        return;
      }
      rejections = 0;
      point = next;
      step = next.step();
      if (last
          || checked.point().x() < suspect
          || Vectors.norm(Vectors.sum(point.s(), -1, checked.point().s())) > safeMove) {
        check();
      }
    }

    /** Accepts the current point, or goes back to the last one that was accepted. */
    private boolean check() {
      List<Complex> gaps = gapsUpToPositive(point);
      if (negativeRealGaps(gaps) % 2 == 0) {
        checked = new SolvedPoint(point, gaps.get(0));
        return true;
      }
      double distance = point.x() - checked.point().x();
      suspect = Math.max(suspect, point.x());
      point = checked.point();
      step = distance / 2;
      rejections = 0;
      if (distance < FOLD_WITHIN * point.x()) {
        throw end(point.x(), step);
      }
      return false;
    }
  }

  private @Nullable BranchPoint attempt(
      BranchPoint from, double x, boolean precise, double plannedStep) {
    double h = x - from.x();
    double sourceNorm = Vectors.norm(system.source());
    // On the way, a point need only be good enough to judge the step.
    double tolerance =
        sourceNorm * Math.max(TOLERANCE * x, precise ? 0 : Math.min(1e-4, 1e-3 * h * h));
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
            sourceNorm * (precise ? 1e-11 : 3e-4),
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
    if (h < 1e-3 * plannedStep) {
      return new BranchPoint(
          x, s, tangent, from.curvature(), plannedStep, from.foldDistance() - h, residual);
    }
    // Near a fold 1 / |tangent|^2 falls linearly to zero.
    double growth = Vectors.dot(tangent, tangent) / Vectors.dot(from.tangent(), from.tangent());
    double foldDistance = growth > 1.01 ? h / (growth - 1) : Double.POSITIVE_INFINITY;
    double room = Math.min(Math.sqrt(WORST_DEFECT / 2 / defect), WORST_TURN * 0.7 / turn);
    return new BranchPoint(
        x,
        s,
        tangent,
        Vectors.scale(change, 1 / h),
        Math.min(h * room, 2 * plannedStep),
        foldDistance,
        residual);
  }

  private Solution propose(VacuumEquations equations, double[] guess) {
    try {
      return requireNonNull(strategy.solve(equations, guess, settings), "no solution was returned");
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new PluginException(strategy, "threw " + e, e);
    }
  }

  private List<Complex> gapsUpToPositive(BranchPoint point) {
    LinearOperator jacobian = system.jacobian(point.s());
    for (int count = 1; ; count *= 4) {
      List<Complex> gaps = gaps(jacobian, count, point.x());
      if (gaps.size() < count || gaps.get(count - 1).getReal() > 0) {
        return gaps;
      }
    }
  }

  /** Returns the lowest eigenvalues of a sector's operator at a coupling. */
  public static List<Complex> gaps(LinearOperator excitations, int count, double x) {
    try {
      return Eigenvalues.lowest(excitations, count);
    } catch (ArithmeticException e) {
      throw new UnsolvedException(
          UnsolvedException.Reason.LEVELS_NOT_CONVERGED, x, String.valueOf(e.getMessage()));
    }
  }

  private UnsolvedException end(double x, double foldAhead) {
    if (foldAhead < 1e-3 * x) {
      return new UnsolvedException(
          UnsolvedException.Reason.FOLD,
          x,
          String.format(
              Locale.ROOT,
              "the physical branch ends in a fold at x = %.4f, where a scalar gap reaches zero;"
                  + " this order has no solution beyond it",
              x + foldAhead));
    }
    return new UnsolvedException(
        UnsolvedException.Reason.NOT_CONVERGED,
        x,
        String.format(
            Locale.ROOT,
            "%s could not follow the branch beyond x = %.4f; try another strategy or other"
                + " settings",
            strategy.name(),
            x));
  }

  private static long negativeRealGaps(List<Complex> gaps) {
    return gaps.stream().filter(gap -> gap.getImaginary() == 0 && gap.getReal() < 0).count();
  }
}
