package org.glueball.internal.vacuum;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * What the true vacuum obeys at every coupling. A branch can go on without a fold and break these
 * laws, and has no meaning from there on.
 *
 * @param trialEnergy an upper bound on the energy per plaquette, as a function of x
 */
record BranchLaws(VacuumSystem system, DoubleUnaryOperator trialEnergy) {
  /**
   * The share by which the slope of a point on the way may be off, since that is solved roughly.
   */
  private static final double ROUGH_SLOPE = 3e-3;

  private static final String FALLS = "the mean plaquette falls as x grows";
  private static final String TOO_HIGH = "the energy lies above that of a trial state";

  /**
   * Returns the law that a point breaks, if any.
   *
   * @param requested whether the point becomes a result; its own curvature then counts too
   */
  Optional<String> broken(BranchPoint point, boolean requested) {
    if (point.slope() - point.steepestSlope() > ROUGH_SLOPE * Math.abs(point.steepestSlope())
        || (requested && system.energyCurvature(point.x(), point.s(), point.tangent()) > 0)) {
      return Optional.of(FALLS);
    }
    return point.energy() > trialEnergy.applyAsDouble(point.x())
        ? Optional.of(TOO_HIGH)
        : Optional.empty();
  }
}
