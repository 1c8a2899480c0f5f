package org.glueball.internal.vacuum;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.numeric.Eigenvalues;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.vacuum.Corrector.Care;

/**
 * The state on the way along the branch, with step control.
 *
 * <p>The scalar gaps are the Jacobian's eigenvalues, and the branch ends where the first reaches
 * zero. A narrow fold can be stepped over unnoticed, and shows only in their signs. Gaps are dear,
 * so they are computed only when S has moved far enough for one to have reached zero, or when steps
 * keep failing, as they do once one has. The branch also ends where it breaks one of the {@link
 * BranchLaws}.
 */
final class BranchWalk {
  private static final double FOLD_WITHIN = 1e-5;
  private static final double ROUGH_GAP = 1e-4;
  private static final int MOST_REJECTIONS = 10;
  private static final int MOST_STEPS = 5000;

  private final Corrector corrector;
  private final BranchLaws laws;
  private final BranchPoint origin;
  private final double freeGap;

  /** The last point whose gaps were all seen to be positive, and the lowest of those. */
  private BranchPoint checked;

  private Complex gap;

  private BranchPoint point;
  private double step;
  private int steps;
  private int rejections;
  private boolean delicate;

  /** Every step up to this x is checked, since this walk met a negative gap there. */
  private double suspect;

  BranchWalk(Corrector corrector, BranchLaws laws) {
    this.laws = laws;
    this.corrector = corrector;
    origin = BranchPoint.origin(corrector.system);
    freeGap = Arrays.stream(corrector.system.scalars().electricEnergies()).min().orElseThrow();
    checked = origin;
    gap = new Complex(freeGap);
    point = origin;
    step = origin.step();
  }

  private BranchWalk(BranchWalk walk) {
    corrector = walk.corrector;
    laws = walk.laws;
    origin = walk.origin;
    freeGap = walk.freeGap;
    checked = walk.checked;
    gap = walk.gap;
    point = walk.point;
    step = walk.step;
    rejections = walk.rejections;
    delicate = walk.delicate;
    suspect = walk.suspect;
  }

  /** Walks on with no regard to a coupling, until the next step could end at it. */
  void approach(double x) {
    while (x - point.x() > 1.2 * plannedStep()
        && !(isNearFold() && x - point.x() <= 3 * point.foldDistance())) {
      advance(Double.POSITIVE_INFINITY);
    }
  }

  /** Goes the rest of the way to a coupling on a copy, which leaves this walk as it is. */
  SolvedPoint finish(double x) {
    BranchWalk side = new BranchWalk(this);
    while (side.checked.x() < x) {
      side.advance(x);
    }
    BranchPoint end = side.checked;
    return new SolvedPoint(
        x, end.s(), end.energy(), end.slope(), end.residual(), end.iterations(), side.gap);
  }

  private void advance(double target) {
    // Points on the way are rough. Where their errors could pass for a fold, start again exactly.
    if (!delicate && (rejections > 1 || gap.getReal() < Math.min(1.5, freeGap / 2))) {
      delicate = true;
      gap = new Complex(freeGap);
      checked = origin;
      goBack(origin.step());
      return;
    }
    if (++steps > MOST_STEPS) {
      throw end(Double.POSITIVE_INFINITY);
    }
    double left = target - point.x();
    double ahead = point.foldDistance();
    if ((isNearFold() && (left > 3 * ahead || ahead < 1e-10 * point.x()))
        || rejections > MOST_REJECTIONS) {
      if (point.x() == checked.x() || check(true)) {
        throw end(ahead);
      }
      return;
    }
    step = plannedStep();
    boolean last = left <= 1.2 * step;
    double h = last ? left : Math.min(step, left / 2);
    double safeMove = safeMove();
    Care onTheWay = delicate ? Care.DELICATE : Care.ROUGH;
    BranchPoint next =
        last
            ? corrector.attempt(point, target, Care.FINAL, step)
            : corrector.attempt(point, point.x() + h, onTheWay, step);
    if (next == null) {
      rejections++;
      step = h / 3;
      if (delicate && point.x() > checked.x()) {
        check(true);
      }
      return;
    }
    rejections = 0;
    point = next;
    step = next.step();
    Optional<String> broken = laws.broken(point, last);
    if (broken.isPresent()) {
      // A point beyond a fold that was stepped over says nothing about the laws.
      if (check(true)) {
        throw unphysical(broken.get());
      }
    } else if (last
        || checked.x() < suspect
        || Vectors.norm(Vectors.sum(point.s(), -1, checked.s())) > safeMove) {
      check(last || delicate);
    }
  }

  private boolean isNearFold() {
    return point.foldDistance() < FOLD_WITHIN * point.x();
  }

  private double safeMove() {
    return Math.max(0.3 * gap.getReal(), 0.05 * Vectors.norm(point.s()));
  }

  private double plannedStep() {
    return Math.min(
        step, Math.min(point.foldDistance() / 2, safeMove() / Vectors.norm(point.tangent())));
  }

  /** Accepts the current point, or goes back to the last one that was accepted. */
  private boolean check(boolean precisely) {
    Complex lowest =
        Continuation.gaps(
                corrector.system.jacobian(point.s()),
                1,
                precisely ? Eigenvalues.PRECISE : ROUGH_GAP,
                point.x())
            .get(0);
    if (lowest.getReal() > 0) {
      checked = point;
      gap = lowest;
      return true;
    }
    double distance = point.x() - checked.x();
    suspect = Math.max(suspect, point.x());
    goBack(distance / 2);
    if (distance < FOLD_WITHIN * point.x()) {
      throw lowest.getImaginary() == 0
          ? end(step)
          : new NoSolution(
              NoSolution.Cause.UNSTABLE,
              point.x(),
              String.format(
                  Locale.ROOT,
                  "the physical branch ends at x = %.4f, where a complex pair of scalar gaps turns"
                      + " negative; this order has no ground state beyond it",
                  point.x()));
    }
    return false;
  }

  private void goBack(double nextStep) {
    point = checked;
    step = nextStep;
    rejections = 0;
  }

  private NoSolution unphysical(String law) {
    return new NoSolution(
        NoSolution.Cause.UNPHYSICAL,
        point.x(),
        String.format(
            Locale.ROOT,
            "by x = %.4f %s, which the true vacuum cannot do; this order has no answer from there"
                + " on",
            point.x(),
            law));
  }

  private NoSolution end(double foldAhead) {
    double x = point.x();
    return foldAhead < 1e-3 * x
        ? new NoSolution(
            NoSolution.Cause.FOLD,
            x,
            String.format(
                Locale.ROOT,
                "the physical branch ends in a fold at x = %.4f, where a scalar gap reaches zero;"
                    + " this order has no solution beyond it",
                x + foldAhead))
        : new NoSolution(
            NoSolution.Cause.NOT_CONVERGED,
            x,
            String.format(
                Locale.ROOT,
                "%s could not follow the branch beyond x = %.4f; try another strategy or other"
                    + " settings",
                corrector.strategy.name(),
                x));
  }
}
