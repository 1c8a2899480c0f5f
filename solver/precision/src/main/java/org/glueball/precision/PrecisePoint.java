package org.glueball.precision;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.analysis.Coupling;
import org.glueball.engine.Truncation;
import org.glueball.sampling.SimulatedPoint;

/**
 * The best that is known at one coupling.
 *
 * @param truncation the last one that was solved
 * @param shortfall why the precision is not met, and what could be had
 * @param warnings any disagreement of the methods, and the doubts of the simulation
 */
public record PrecisePoint(
    Coupling coupling,
    Map<Subject, Answer> answers,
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

  /** Returns one of the answers. */
  public Optional<Answer> answer(Subject subject) {
    return Optional.ofNullable(answers.get(subject));
  }

  /** Returns the path integral if any gap or potential comes from it. */
  public Method method() {
    return answers.entrySet().stream()
            .anyMatch(
                entry ->
                    (entry.getKey() instanceof Subject.Gap
                            || entry.getKey() instanceof Subject.Potential)
                        && entry.getValue().method() == Method.PATH_INTEGRAL)
        ? Method.PATH_INTEGRAL
        : Method.COUPLED_CLUSTER;
  }
}
