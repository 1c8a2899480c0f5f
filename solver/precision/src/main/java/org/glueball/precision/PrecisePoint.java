package org.glueball.precision;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.analysis.Coupling;
import org.glueball.engine.Truncation;
import org.glueball.method.Observable;
import org.glueball.method.Value;
import org.glueball.sampling.SimulatedPoint;

/**
 * How the values at one coupling came about.
 *
 * @param method the name of the path integral if any gap or potential comes from it, then that of
 *     smeared loops, and else that of the coupled cluster method
 * @param truncation the last one that was solved
 * @param shortfall why the precision is not met, and what could be had
 * @param warnings any disagreement of the methods, and the doubts of the simulation
 */
public record PrecisePoint(
    Coupling coupling,
    Map<Observable, Value> values,
    String method,
    Optional<Truncation> truncation,
    Optional<SimulatedPoint> simulation,
    Optional<Shortfall> shortfall,
    List<String> warnings) {
  /**
   * Why a precision is not met.
   *
   * @param outOfReach whether more time would not help
   */
  public record Shortfall(boolean outOfReach, String message) {}
}
