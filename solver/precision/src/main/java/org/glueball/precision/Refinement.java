package org.glueball.precision;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.glueball.analysis.Coupling;
import org.glueball.api.Refusal;
import org.glueball.method.PathIntegralMethod;
import org.glueball.method.Question;
import org.glueball.method.Results;
import org.glueball.method.SpectrumMethod;
import org.glueball.sampling.Effort;
import org.glueball.sampling.OutOfReach;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.sampling.SimulationRequest;

/**
 * Simulates one coupling, and goes on until the levels that count have their precision.
 *
 * @param settings of every simulation, beside its precision and its time
 */
record Refinement(Goal goal, UnaryOperator<SimulationRequest> settings) {
  /** Fits are not trusted with less data than this precision takes. */
  static final double ROUGHEST = 0.1;

  /** The path integral's own goal is the lowest gap, so a heavier level takes several tries. */
  private static final int TRIES = 5;

  private PathIntegralMethod method(double precision, Optional<Duration> time) {
    return new PathIntegralMethod(request -> settings.apply(request).precision(precision), time);
  }

  /** A potential is far less noisy than the gap that governs a run. */
  private double firstPrecision(double wanted) {
    return Math.min(ROUGHEST, wanted * (goal.question().distances().isEmpty() ? 1 : 4));
  }

  private SimulationRequest firstRequest() {
    return method(firstPrecision(goal.precision()), Optional.empty()).request(goal.question());
  }

  /** The effort of a first simulation; empty where the path integral does not apply. */
  Optional<Effort> effort(Coupling coupling) {
    try {
      return Optional.of(firstRequest().effort(coupling));
    } catch (Refusal | OutOfReach e) {
      return Optional.empty();
    }
  }

  /** Takes what the orders gave, and keeps each value that is the better one. */
  BestValues run(BestValues byOrders, Optional<Instant> deadline) {
    Coupling coupling = byOrders.coupling();
    Question question = goal.question().at(List.of(coupling));
    BestValues best = byOrders;
    double precision = firstPrecision(goal.precision());
    for (int tried = 0; !goal.isMetBy(best.values()); tried++) {
      double worst = goal.worst(best.values());
      Optional<Duration> left = deadline.map(end -> Duration.between(Instant.now(), end));
      if (left.filter(Duration::isNegative).isPresent() && worst < 1) {
        return best.missing(false, "the time is up");
      }
      if (tried == TRIES || (tried > 1 && Double.isInfinite(worst))) {
        return best.missing(false, "a level stays noisy, or only an upper bound");
      }
      PathIntegralMethod method = method(precision, left);
      Optional<SpectrumMethod.Obstacle> unfit =
          method
              .check(question)
              .filter(obstacle -> obstacle.kind() == SpectrumMethod.Obstacle.Kind.DOES_NOT_APPLY);
      if (unfit.isPresent()) {
        return best.missing(true, "no order that fits is enough, and " + unfit.get().message());
      }
      Results<PathIntegralMethod.Runs> results = method.compute(question);
      OutOfReach failure = results.details().failures().get(coupling);
      if (failure != null) {
        boolean hasValuesInTime = deadline.isPresent() && worst < 1;
        return best.missing(tried == 0 && !hasValuesInTime, failure.reason() + offer(coupling));
      }
      SimulatedPoint simulated = requireNonNull(results.details().points().get(coupling));
      best = byOrders.with(results.points().get(0), simulated.warnings(), Optional.of(simulated));
      precision = nextPrecision(precision, simulated, goal.worst(best.values()));
    }
    return best;
  }

  private double nextPrecision(double last, SimulatedPoint simulated, double worst) {
    double reached =
        Math.min(last, simulated.lowestGap().map(gap -> gap.error() / gap.value()).orElse(last));
    return reached * Math.max(0.4, 0.95 * goal.precision() / Math.max(goal.precision(), worst));
  }

  private String offer(Coupling coupling) {
    SimulationRequest refused = firstRequest();
    return new DayOffer(goal.question().theory(), share -> refused.precision(firstPrecision(share)))
        .advice(coupling, goal.precision())
        .map("; "::concat)
        .orElse("");
  }
}
