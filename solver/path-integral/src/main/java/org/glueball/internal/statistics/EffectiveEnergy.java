package org.glueball.internal.statistics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The energy of the one state that would decay as a correlator does between two times, in units of
 * H.
 */
public record EffectiveEnergy(double from, double to, Statistic energy) {
  /** The least length of a window, in decay times. */
  static final double WINDOW = 0.22;

  /** Takes the correlator at the two times. With a period the state also runs backward. */
  static EffectiveEnergy between(
      double from, Statistic earlier, double to, Statistic later, double period) {
    return new EffectiveEnergy(
        from,
        to,
        Statistic.of(
            values -> solve(StrictMath.log(values[0] / values[1]), from, to, period),
            earlier,
            later));
  }

  private static double solve(double decay, double from, double to, double period) {
    if (period == 0 || !(decay > 0)) {
      return decay / (to - from);
    }
    DoubleUnaryOperator excess =
        energy ->
            energy * (to - from)
                + StrictMath.log1p(StrictMath.exp(-energy * (period - 2 * from)))
                - StrictMath.log1p(StrictMath.exp(-energy * (period - 2 * to)))
                - decay;
    double low = decay / (to - from);
    return new BrentSolver(1e-15, 1e-15, 0)
        .solve(200, excess::applyAsDouble, low / 2, low + 1 / (to - from));
  }

  /**
   * Returns the mean of {@code delta exp(-delta t)} over the window: what a state that lies delta
   * higher adds, per share of the correlator.
   */
  double excess(double delta) {
    return (StrictMath.exp(-delta * from) - StrictMath.exp(-delta * to)) / (to - from);
  }
}
