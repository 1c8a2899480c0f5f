package org.glueball.precision;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.Uncertainty;
import org.glueball.engine.Elements;
import org.glueball.engine.Forecast;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;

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
  private final BiFunction<Truncation, List<Coupling>, Spectrum> solver;
  private final Forecast forecast;
  private final Truncation first;

  /**
   * The last order that was solved at a coupling.
   *
   * @param converges whether its uncertainties can be believed
   */
  record Reached(Truncation truncation, Map<Subject, Answer> answers, boolean converges) {}

  OrderSearch(Goal goal, BiFunction<Truncation, List<Coupling>, Spectrum> solver) {
    this.goal = goal;
    this.solver = solver;
    Theory theory = goal.theory();
    Truncation lowest = new Truncation(goal.kind(), theory.lowestOrder(goal.kind()));
    // An uncertainty takes three orders before.
    int order =
        IntStream.concat(
                IntStream.of(
                    Math.min(
                        theory.quickOrder(goal.kind()),
                        goal.kind() == Truncation.Kind.BALANCED ? 8 : 5),
                    lowest.order()),
                goal.loops().stream().mapToInt(loop -> lowest.holding(loop.area()).order()))
            .max()
            .orElseThrow();
    first = new Truncation(goal.kind(), order);
    forecast =
        theory.forecast(
            goal.kind(),
            Math.min(theory.maxOrder(), order + ORDERS_AHEAD),
            COUNTED_TERMS,
            goal.distances().stream().reduce(0, Math::max));
  }

  Truncation first() {
    return first;
  }

  /** Takes the processor seconds that a simulation would need at each coupling. */
  Map<Coupling, Reached> run(
      List<Coupling> couplings, ToDoubleFunction<Coupling> rival, Instant deadline) {
    Map<Coupling, Reached> reached = new HashMap<>();
    List<Coupling> open = Double.isFinite(seconds(first.order())) ? couplings : List.of();
    for (int order = first.order(); !open.isEmpty(); order++) {
      Spectrum spectrum = solver.apply(new Truncation(goal.kind(), order), open);
      List<Coupling> next = new ArrayList<>();
      for (int k = 0; k < open.size(); k++) {
        Optional<Outcome.Solved> point = spectrum.points().get(k).solved();
        if (point.isPresent()) {
          double rate = Uncertainty.rate(point.get());
          Reached now =
              new Reached(
                  new Truncation(goal.kind(), order), goal.read(spectrum, k), rate < SLOWEST_RATE);
          reached.put(open.get(k), now);
          if (now.converges()
              && !goal.isMetBy(now.answers())
              && promises(now, rate, rival.applyAsDouble(open.get(k)))) {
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
    double worst = goal.worst(now.answers());
    // A level that this order lacks may come with the next.
    double orders =
        Double.isFinite(worst) ? Math.ceil(Math.log(goal.precision() / worst) / Math.log(rate)) : 2;
    return orders <= ORDERS_AHEAD
        && seconds(now.truncation().order() + (int) Math.max(1, orders)) < rivalSeconds;
  }

  /** Infinite for an order that does not fit. */
  double seconds(int order) {
    if (order > goal.theory().maxOrder()) {
      return Double.POSITIVE_INFINITY;
    }
    Forecast.Size size = forecast.at(order);
    List<Sector> sectors = goal.levels().sectors();
    int widest = sectors.stream().mapToInt(Sector::relativeCost).max().orElse(1);
    int tables = 1 + goal.distances().size();
    return tables * size.tableBytes() + size.workingBytes(widest, goal.levels().count())
            > (double) Runtime.getRuntime().maxMemory()
        ? Double.POSITIVE_INFINITY
        : forecast.couplingSeconds(order)
            + tables * size.buildSeconds(Elements.SITES)
            + size.solveSeconds(
                tables
                    + goal.levels().count()
                        * sectors.stream().mapToInt(Sector::relativeCost).sum());
  }
}
