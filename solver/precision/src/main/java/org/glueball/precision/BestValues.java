package org.glueball.precision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.engine.Truncation;
import org.glueball.method.CoupledClusterMethod;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.PathIntegralMethod;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.smeared.SmearedMethod;
import org.glueball.theory.Numerals;

/** The best of the methods' values at one coupling, and how they came about. */
record BestValues(
    Goal goal,
    Coupling coupling,
    Map<Observable, Value> values,
    Optional<Truncation> truncation,
    Optional<SimulatedPoint> simulation,
    Optional<PrecisePoint.Shortfall> shortfall,
    List<String> warnings) {
  /** Beyond this relative uncertainty, an order says nothing that could contradict a simulation. */
  private static final double TELLING = 0.1;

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

  /** Takes each sampled value that is the more certain one, or that contradicts the truncation. */
  BestValues with(Point point, List<String> remarks, Optional<SimulatedPoint> simulated) {
    Map<Observable, Value> best = new LinkedHashMap<>(values);
    // Each method judges the screening by its own scalar gap, so the strings of one must go.
    best.keySet().removeIf(observable -> isRivalled(observable, point));
    List<String> doubts = new ArrayList<>(warnings);
    doubts.addAll(remarks);
    for (Map.Entry<Observable, Value> entry : point.values().entrySet()) {
      Value solved = values.get(entry.getKey());
      Value measured = entry.getValue();

      best.put(entry.getKey(), solved == null ? measured : better(solved, measured));
      if (solved != null && contradicts(solved, measured)) {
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
        goal, coupling, best, truncation, simulated, shortfall, List.copyOf(doubts));
  }

  private static boolean isRivalled(Observable observable, Point simulated) {
    if (observable instanceof Observable.Potential string) {
      return simulated.value(new Observable.UnbrokenString(string.distance())).isPresent();
    }
    if (observable == Observable.Single.ROOT_TENSION
        || observable == Observable.Single.SCALAR_OVER_ROOT_TENSION) {
      return !simulated.values(Observable.UnbrokenString.class).isEmpty();
    }
    if (observable instanceof Observable.Force force) {
      return simulated.value(new Observable.UnbrokenString(force.distance() + 1)).isPresent();
    }
    return observable instanceof Observable.UnbrokenString string
        && simulated.value(new Observable.Potential(string.distance())).isPresent();
  }

  /** Returns the more certain one; the simulation if they disagree, since it has no truncation. */
  static Value better(Value solved, Value measured) {
    return !contradicts(solved, measured)
            && solved.relativeError() < Math.min(TELLING, measured.relativeError())
        ? solved
        : measured;
  }

  /**
   * By more than twice the uncertainty and three statistical errors. A point has dozens of values,
   * so two errors would raise false alarms.
   */
  static boolean contradicts(Value solved, Value measured) {
    double difference = solved.value() - measured.value();
    double excess = measured.is(Mark.UPPER_BOUND) ? difference : Math.abs(difference);
    return solved.relativeError() < TELLING && excess > 2 * solved.error() + 3 * measured.error();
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

  Point point() {
    String message = shortfall.map(PrecisePoint.Shortfall::message).orElse(null);
    if (shortfall.filter(PrecisePoint.Shortfall::outOfReach).isPresent()) {
      return Point.failed(coupling, Point.OUT_OF_REACH, message);
    }
    return new Point(coupling, Point.OK, message, judged(), 0, Map.of());
  }

  /** A value of either method is settled if it is known to 1%. */
  private Map<Observable, Value> judged() {
    Map<Observable, Value> judged = new LinkedHashMap<>(values);
    judged.replaceAll(
        (observable, value) ->
            value.marked(Mark.SETTLED, value.relativeError() <= Value.SETTLED_WITHIN));
    return judged;
  }

  PrecisePoint details() {
    String method =
        Stream.of(PathIntegralMethod.NAME, SmearedMethod.NAME)
            .filter(this::gaveAnEnergy)
            .findFirst()
            .orElse(CoupledClusterMethod.NAME);
    return new PrecisePoint(
        coupling,
        Collections.unmodifiableMap(judged()),
        method,
        truncation,
        simulation,
        shortfall,
        warnings);
  }

  private boolean gaveAnEnergy(String method) {
    return values.entrySet().stream()
        .anyMatch(
            entry ->
                Goal.isEnergyAboveVacuum(entry.getKey())
                    && entry.getValue().method().equals(method));
  }
}
