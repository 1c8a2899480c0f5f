package org.glueball.precision;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.SpectrumRequest;
import org.glueball.analysis.Uncertainty;
import org.glueball.engine.Elements;
import org.glueball.engine.Forecast;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.engine.WilsonLoop;
import org.glueball.internal.numeric.Deadline;
import org.glueball.method.CoupledClusterMethod;
import org.glueball.method.Observable;
import org.glueball.method.Results;
import org.glueball.method.Value;

/**
 * Raises the order at each coupling for as long as that promises the precision sooner than a
 * simulation would. It goes by forecasts and not by the clock, so that a job repeats itself.
 */
final class OrderSearch {
  /** At a slower rate of convergence orders agree by chance, and none is believed. */
  private static final double SLOWEST_RATE = 0.75;

  private static final long COUNTED_TERMS = 20_000;
  private static final int ORDERS_AHEAD = 6;

  private final Goal goal;
  private final Forecast forecast;
  private final Truncation first;

  /**
   * The last order that was solved at a coupling.
   *
   * @param values none if it converges too slowly for its uncertainties to be believed
   */
  record Reached(Truncation truncation, Map<Observable, Value> values) {}

  OrderSearch(Goal goal) {
    this.goal = goal;
    Theory theory = Theory.of(goal.question().theory());
    Truncation lowest = new Truncation(goal.kind(), theory.lowestOrder(goal.kind()));
    // An uncertainty takes three orders before.
    int order =
        Math.max(
            lowest.order(),
            Math.min(
                theory.quickOrder(goal.kind()), goal.kind() == Truncation.Kind.BALANCED ? 8 : 5));
    for (WilsonLoop loop : goal.question().loops()) {
      order = Math.max(order, lowest.holding(loop.area()).order());
    }
    first = new Truncation(goal.kind(), order);
    int distance = goal.question().distances().stream().reduce(0, Math::max);
    forecast =
        theory.forecast(
            goal.kind(),
            Math.min(theory.maxOrder(), order + ORDERS_AHEAD),
            COUNTED_TERMS,
            distance);
  }

  Truncation first() {
    return first;
  }

  /**
   * Takes the method at each truncation, and the processor seconds that a simulation would need at
   * each coupling.
   */
  Map<Coupling, Reached> run(
      List<Coupling> couplings,
      Function<Truncation, CoupledClusterMethod> methods,
      ToDoubleFunction<Coupling> rival,
      Instant deadline) {
    Map<Coupling, Reached> reached = new HashMap<>();
    List<Coupling> open = Double.isFinite(seconds(first.order())) ? couplings : List.of();
    for (int order = first.order(); !open.isEmpty(); order++) {
      Truncation truncation = new Truncation(goal.kind(), order);
      Results<Spectrum> results;
      try {
        results = methods.apply(truncation).by(route(order)).compute(goal.question().at(open));
      } catch (Deadline.Passed e) {
        break;
      }
      List<Coupling> next = new ArrayList<>();
      for (int k = 0; k < open.size(); k++) {
        Optional<Double> rate = results.details().points().get(k).solved().map(Uncertainty::rate);
        if (rate.isPresent()) {
          boolean converges = rate.get() < SLOWEST_RATE;
          Reached now =
              new Reached(truncation, converges ? results.points().get(k).values() : Map.of());
          reached.put(open.get(k), now);
          if (converges
              && !goal.isMetBy(now.values())
              && promises(now, rate.get(), rival.applyAsDouble(open.get(k)))) {
            next.add(open.get(k));
          }
        }
      }
      boolean inTime =
          seconds(order + 1)
              < (double) (deadline.getEpochSecond() - Instant.now().getEpochSecond());
      open = inTime ? next : List.of();
    }
    return reached;
  }

  private boolean promises(Reached now, double rate, double rivalSeconds) {
    double worst = goal.worst(now.values());
    // A level that this order lacks may come with the next.
    double orders =
        Double.isFinite(worst) ? Math.ceil(Math.log(goal.precision() / worst) / Math.log(rate)) : 2;
    return orders <= ORDERS_AHEAD
        && seconds(now.truncation().order() + (int) Math.max(1, orders)) < rivalSeconds;
  }

  /** The processor time of an order at one coupling; infinite if it does not fit. */
  private double seconds(int order) {
    if (order > goal.question().theory().maxOrder()) {
      return Double.POSITIVE_INFINITY;
    }
    Forecast.Size size = forecast.at(order);
    LevelChoice levels = goal.question().levels();
    IntSummaryStatistics costs =
        levels.sectors().stream().mapToInt(Sector::relativeCost).summaryStatistics();
    int tables = 1 + SpectrumRequest.distancesComputed(goal.question().distances()).size();
    double bytes =
        tables * size.tableBytes() + size.workingBytes(Math.max(1, costs.getMax()), levels.count());
    if (bytes > (double) Runtime.getRuntime().maxMemory()) {
      return Double.POSITIVE_INFINITY;
    }
    Elements route = route(order);
    return (route == Elements.SITES ? forecast.couplingSeconds(order) : 0)
        + tables * size.buildSeconds(route)
        + size.solveSeconds(tables + levels.count() * (int) costs.getSum());
  }

  private Elements route(int order) {
    return goal.question().distances().isEmpty() ? forecast.cheaperRoute(order) : Elements.SITES;
  }
}
