package org.glueball.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** Restarted GMRES for a real operator, preconditioned from the right with its diagonal. */
public final class Gmres {
  private static final int FIRST_DEPTH = 50;
  private static final int LAST_DEPTH = 200;

  /** No basis beyond the first depth has more entries than this. */
  private static final int DEEP_ENTRIES = 1 << 24;

  /** A cycle that leaves more than this of the residual has stalled. */
  private static final double STALLED = 0.1;

  private Gmres() {}

  /** The best solution found, and whether it met the tolerance. */
  public record Result(double[] solution, boolean converged) {}

  /** Solves until the residual's norm is below a tolerance or the applications are spent. */
  public static Result solve(
      LinearOperator operator, double[] rightSide, double tolerance, int maxApplications) {
    double[] solution = new double[rightSide.length];
    double[] residual = rightSide.clone();
    int deepest =
        Math.max(FIRST_DEPTH, Math.min(LAST_DEPTH, DEEP_ENTRIES / Math.max(1, solution.length)));
    int depth = FIRST_DEPTH;
    for (int left = maxApplications; left > 0; ) {
      double norm = Vectors.norm(residual);
      if (norm <= tolerance
          || cycle(operator, residual, tolerance, Math.min(left, depth), solution)) {
        return new Result(solution, true);
      }
      left -= depth + 1;
      if (left > 0) {
        residual = Vectors.sum(rightSide, -1, operator.apply(solution));
        // Near a fold one eigenvalue is tiny, and a restart comes before it is resolved.
        if (Vectors.norm(residual) > STALLED * norm) {
          depth = deepest;
        }
      }
    }
    return new Result(solution, false);
  }

  /** Improves the solution within one Krylov space, and tells whether it is now good enough. */
  private static boolean cycle(
      LinearOperator operator, double[] residual, double tolerance, int depth, double[] solution) {
    double[] target = new double[depth + 1];
    target[0] = Vectors.norm(residual);
    List<double[]> basis = new ArrayList<>(List.of(Vectors.scale(residual, 1 / target[0])));
    double[][] triangle = new double[depth][];
    double[] cos = new double[depth];
    double[] sin = new double[depth];
    int steps = 0;
    while (steps < depth && Math.abs(target[steps]) > tolerance) {
      double[] image = operator.apply(precondition(operator, basis.get(steps)));
      double[] column =
          Arrays.stream(Scalars.REAL.orthogonalise(image, basis))
              .mapToDouble(Complex::getReal)
              .toArray();
      for (int k = 0; k < steps; k++) {
        double upper = cos[k] * column[k] + sin[k] * column[k + 1];
        column[k + 1] = cos[k] * column[k + 1] - sin[k] * column[k];
        column[k] = upper;
      }
      double norm = Vectors.norm(image);
      double length = Math.hypot(column[steps], norm);
      cos[steps] = column[steps] / length;
      sin[steps] = norm / length;
      column[steps] = length;
      triangle[steps] = column;
      target[steps + 1] = -sin[steps] * target[steps];
      target[steps] *= cos[steps];
      basis.add(Vectors.scale(image, 1 / norm));
      steps++;
    }
    double[] update = new double[solution.length];
    for (int k = steps - 1; k >= 0; k--) {
      double weight = target[k] / triangle[k][k];
      Vectors.add(target, -weight, triangle[k]);
      Vectors.add(update, weight, basis.get(k));
    }
    Vectors.add(solution, 1, precondition(operator, update));
    return Math.abs(target[steps]) <= tolerance;
  }

  private static double[] precondition(LinearOperator operator, double[] vector) {
    double[] scaled = new double[vector.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = vector[i] / operator.diagonal()[i];
    }
    return scaled;
  }
}
