package org.glueball.precision;

import org.glueball.method.Mark;
import org.glueball.method.PathIntegralMethod;
import org.glueball.method.Value;

/**
 * A number with the method that gave it.
 *
 * @param uncertainty that of the truncation, or one statistical error
 * @param upperBound whether the true value may lie lower
 */
public record Answer(double value, double uncertainty, Method method, boolean upperBound) {
  /** Beyond this share, an order says nothing that could contradict a simulation. */
  private static final double TELLING = 0.1;

  static Answer of(Value value) {
    Method method =
        value.method().equals(PathIntegralMethod.NAME)
            ? Method.PATH_INTEGRAL
            : Method.COUPLED_CLUSTER;
    return new Answer(value.value(), value.error(), method, value.is(Mark.UPPER_BOUND));
  }

  /** Returns the uncertainty as a share of the value; infinite for a bound. */
  public double relativeUncertainty() {
    return upperBound
        ? Double.POSITIVE_INFINITY
        : uncertainty == 0 ? 0 : uncertainty / Math.abs(value);
  }

  /**
   * By more than twice the uncertainty and three statistical errors. A point has dozens of answers,
   * so the two errors of {@link org.glueball.analysis.Agreement} would raise false alarms.
   */
  boolean contradicts(Answer simulated) {
    double excess =
        simulated.upperBound ? value - simulated.value : Math.abs(value - simulated.value);
    return relativeUncertainty() < TELLING && excess > 2 * uncertainty + 3 * simulated.uncertainty;
  }

  /** The more certain one; the simulation if they disagree, since it has no truncation. */
  Answer or(Answer simulated) {
    return !contradicts(simulated)
            && relativeUncertainty() < Math.min(TELLING, simulated.relativeUncertainty())
        ? this
        : simulated;
  }
}
