package org.glueball.precision;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Numerals;
import org.glueball.api.Refusal;
import org.glueball.sampling.Effort;
import org.glueball.sampling.MeasuredEnergy;
import org.glueball.sampling.OutOfReach;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.sampling.SimulationRequest;

/** Simulates one coupling, and goes on until the levels that count have their precision. */
final class Refinement {
  /** The path integral's own goal is the lowest gap, so a heavier level takes several tries. */
  private static final int TRIES = 5;

  /** Fits are not trusted with less data than this precision takes. */
  static final double ROUGHEST = 0.1;

  private final Goal goal;
  private final Supplier<SimulationRequest> requests;

  Refinement(Goal goal, Supplier<SimulationRequest> requests) {
    this.goal = goal;
    this.requests = requests;
  }

  private SimulationRequest request(double precision) {
    if (!goal.levels().sectors().stream().allMatch(sector -> sector.momentum().isAtRest())) {
      throw new Refusal("the path integral gives levels at rest only");
    }
    return requests
        .get()
        .sectors(goal.levels().sectors())
        .levels(goal.levels().count())
        .loops(goal.loops())
        .potential(goal.distances())
        .precision(precision);
  }

  /** A potential is far less noisy than the gap that governs a run. */
  private double firstPrecision(double wanted) {
    return Math.min(ROUGHEST, wanted * (goal.distances().isEmpty() ? 1 : 4));
  }

  /** Empty where the path integral does not apply. */
  Optional<Effort> effort(Coupling coupling) {
    try {
      return Optional.of(request(firstPrecision(goal.precision())).effort(coupling));
    } catch (Refusal | OutOfReach e) {
      return Optional.empty();
    }
  }

  /** Takes what the orders gave, and keeps each answer that is the better one. */
  PrecisePoint run(
      Coupling coupling, Optional<OrderSearch.Reached> orders, Optional<Instant> deadline) {
    Map<Subject, Answer> known =
        orders
            .filter(OrderSearch.Reached::converges)
            .map(OrderSearch.Reached::answers)
            .orElse(Map.of());
    PrecisePoint best = point(coupling, orders, known, Optional.empty());
    double precision = firstPrecision(goal.precision());
    for (int tried = 0; !goal.isMetBy(best.answers()); tried++) {
      Optional<Duration> left = deadline.map(end -> Duration.between(Instant.now(), end));
      if (left.filter(Duration::isNegative).isPresent() && goal.worst(best.answers()) < 1) {
        return unmet(best, false, "the time is up");
      }
      if (tried == TRIES || (tried > 1 && Double.isInfinite(goal.worst(best.answers())))) {
        return unmet(best, false, "a level stays noisy, or only an upper bound");
      }
      try {
        SimulationRequest request = request(precision);
        left.ifPresent(request::within);
        SimulatedPoint simulated = request.run(coupling);
        best = point(coupling, orders, known, Optional.of(simulated));
        precision =
            Math.min(
                    precision,
                    simulated.lowestGap().map(MeasuredEnergy::relativeError).orElse(precision))
                * Math.max(
                    0.4,
                    0.95
                        * goal.precision()
                        / Math.max(goal.precision(), goal.worst(best.answers())));
      } catch (OutOfReach e) {
        SimulationRequest refused = request(precision);
        Optional<String> advice =
            new Reach(goal.theory(), share -> refused.precision(firstPrecision(share)))
                .advice(coupling, goal.precision());
        return unmet(best, tried == 0, e.reason() + advice.map("; "::concat).orElse(""));
      } catch (Refusal e) {
        return unmet(best, true, "no order that fits is enough, and " + e.getMessage());
      }
    }
    return best;
  }

  private PrecisePoint point(
      Coupling coupling,
      Optional<OrderSearch.Reached> orders,
      Map<Subject, Answer> known,
      Optional<SimulatedPoint> simulation) {
    Map<Subject, Answer> answers = new LinkedHashMap<>(known);
    List<String> warnings =
        new ArrayList<>(simulation.map(SimulatedPoint::warnings).orElse(List.of()));
    simulation
        .map(Goal::read)
        .orElse(Map.of())
        .forEach(
            (subject, simulated) -> {
              Optional.ofNullable(known.get(subject))
                  .filter(solved -> solved.contradicts(simulated))
                  .ifPresent(
                      solved -> warnings.add(disagreement(coupling, subject, solved, simulated)));
              answers.merge(subject, simulated, Answer::or);
            });
    return new PrecisePoint(
        coupling,
        Collections.unmodifiableMap(answers),
        orders.map(OrderSearch.Reached::truncation),
        simulation,
        Optional.empty(),
        List.copyOf(warnings));
  }

  private static String disagreement(Coupling coupling, Subject subject, Answer... both) {
    return "at x = "
        + Numerals.plain(coupling.x())
        + " the methods disagree on "
        + subject
        + ": "
        + Stream.of(both)
            .map(
                one ->
                    Numerals.digits(one.value(), 5)
                        + " +- "
                        + Numerals.digits(one.uncertainty(), 2)
                        + " by "
                        + one.method())
            .collect(Collectors.joining(", and "))
        + ", which is given";
  }

  private PrecisePoint unmet(PrecisePoint best, boolean outOfReach, String reason) {
    double worst = goal.worst(best.answers());
    String message =
        reason + (Double.isFinite(worst) ? "; " + Numerals.digits(worst, 2) + " is reached" : "");
    return new PrecisePoint(
        best.coupling(),
        best.answers(),
        best.truncation(),
        best.simulation(),
        Optional.of(new PrecisePoint.Shortfall(outOfReach, message)),
        best.warnings());
  }
}
