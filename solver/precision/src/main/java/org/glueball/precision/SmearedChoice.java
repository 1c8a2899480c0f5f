package org.glueball.precision;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.glueball.method.Question;
import org.glueball.method.Results;
import org.glueball.smeared.SmearedMethod;

/**
 * Takes smeared loops for a precision where they are known to reach it, and the path integral would
 * cost more or does not apply.
 */
record SmearedChoice(Goal goal, SmearedMethod method) {
  /**
   * Their uncertainty was tested in two dimensions, where that of the lightest levels is below this
   * share.
   */
  private static final double FINEST = 0.06;

  /** Returns the values with those of smeared loops added, if that is the cheapest way. */
  BestValues run(BestValues byOrders, double simulationSeconds, Optional<Instant> deadline) {
    Question question = goal.question().at(List.of(byOrders.coupling()));
    boolean proven = question.theory().dimension() <= 2 && goal.precision() >= FINEST;
    if (goal.isMetBy(byOrders.values())
        || !proven
        || method.check(question).isPresent()
        || method.forecast(question).processorSeconds() >= simulationSeconds) {
      return byOrders;
    }
    Results<?> results =
        method.within(deadline.map(end -> Duration.between(Instant.now(), end))).compute(question);
    return byOrders.with(results.points().get(0), results.warnings(), Optional.empty());
  }
}
