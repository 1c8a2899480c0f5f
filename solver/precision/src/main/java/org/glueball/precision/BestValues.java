package org.glueball.precision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.Uncertainty;
import org.glueball.engine.Truncation;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.glueball.sampling.SimulatedPoint;

/** The better of the two methods' values at one coupling, and how they came about. */
record BestValues(
    Goal goal,
    Coupling coupling,
    Map<Observable, Value> values,
    Optional<Truncation> truncation,
    Optional<SimulatedPoint> simulation,
    Optional<PrecisePoint.Shortfall> shortfall,
    List<String> warnings) {
  static BestValues of(Goal goal, Coupling coupling, Optional<OrderSearch.Reached> orders) {
    return new BestValues(
        goal,
        coupling,
        orders.map(OrderSearch.Reached::values).orElse(Map.of()),
        orders.map(OrderSearch.Reached::truncation),
        Optional.empty(),
        Optional.empty(),
        List.of());
  }

  /**
   * Takes each simulated value that is the more certain one, or that contradicts the truncation.
   */
  BestValues with(Point point, SimulatedPoint simulated) {
    Map<Observable, Value> best = new LinkedHashMap<>(values);
    List<String> doubts = new ArrayList<>(simulated.warnings());
    for (Map.Entry<Observable, Value> entry : point.values().entrySet()) {
      Value solved = values.get(entry.getKey());
      Answer measured = Answer.of(entry.getValue());
      if (solved == null || Answer.of(solved).or(measured).equals(measured)) {
        best.put(entry.getKey(), entry.getValue());
      }
      if (solved != null
          && goal.subject(entry.getKey()).isPresent()
          && Answer.of(solved).contradicts(measured)) {
        doubts.add(
            "at x = "
                + Numerals.plain(coupling.x())
                + " the methods disagree on "
                + entry.getKey()
                + ": "
                + inWords(solved)
                + ", and "
                + inWords(entry.getValue())
                + ", which is given");
      }
    }
    return new BestValues(
        goal, coupling, best, truncation, Optional.of(simulated), shortfall, List.copyOf(doubts));
  }

  private static String inWords(Value value) {
    return Numerals.digits(value.value(), 5)
        + " +- "
        + Numerals.digits(value.error(), 2)
        + " by "
        + value.method();
  }

  /** Says why the precision is not met, and whether more time would help. */
  BestValues missing(boolean outOfReach, String reason) {
    double worst = goal.worst(values);
    String message =
        reason + (Double.isFinite(worst) ? "; " + Numerals.digits(worst, 2) + " is reached" : "");
    return new BestValues(
        goal,
        coupling,
        values,
        truncation,
        simulation,
        Optional.of(new PrecisePoint.Shortfall(outOfReach, message)),
        warnings);
  }

  /** The point holds only what both methods can give. */
  Point point() {
    String message = shortfall.map(PrecisePoint.Shortfall::message).orElse(null);
    if (shortfall.filter(PrecisePoint.Shortfall::outOfReach).isPresent()) {
      return Point.failed(coupling, Point.OUT_OF_REACH, message);
    }
    Map<Observable, Value> shared = new LinkedHashMap<>(values);
    shared.keySet().removeIf(observable -> goal.subject(observable).isEmpty());
    shared.replaceAll(
        (observable, value) ->
            value.marked(
                Mark.SETTLED,
                value.relativeError() <= Uncertainty.SETTLED_WITHIN
                    && !value.is(Mark.SCREENING_WINS)));
    return new Point(coupling, "ok", message, shared);
  }

  PrecisePoint details() {
    Map<Subject, Answer> answers = new LinkedHashMap<>();
    values.forEach(
        (observable, value) ->
            goal.subject(observable).ifPresent(subject -> answers.put(subject, Answer.of(value))));
    return new PrecisePoint(
        coupling,
        Collections.unmodifiableMap(answers),
        truncation,
        simulation,
        shortfall,
        warnings);
  }
}
