package org.glueball.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.glueball.engine.CoupledCluster;
import org.glueball.engine.Level;
import org.glueball.engine.Momentum;
import org.glueball.engine.Sector;
import org.glueball.engine.State;
import org.glueball.engine.UnsolvedException;
import org.glueball.engine.WilsonLoop;
import org.glueball.method.Mark;
import org.glueball.method.Value;
import org.glueball.theory.Numerals;
import org.glueball.theory.Threshold;

/**
 * A scan at the order asked for and at the orders before it, all from one table. A point is
 * numbered by the place of its coupling in the request.
 *
 * @param distances those of the static potential, ascending
 * @param scans the highest order first; each has other equations than the one before
 */
public record Spectrum(
    LevelChoice choice, List<WilsonLoop> loops, List<Integer> distances, List<Scan> scans) {
  /**
   * A sector in which the order has no state, and the lowest order that has one, if that was found.
   */
  public record EmptySector(Sector sector, OptionalInt firstOrder) {}

  /** Returns the equations of the highest order. */
  public CoupledCluster model() {
    return scans.get(0).model();
  }

  /** Returns the same at the first couplings only. */
  public Spectrum first(int count) {
    return new Spectrum(
        choice,
        loops,
        distances,
        scans.stream()
            .map(scan -> new Scan(scan.model(), scan.outcomes().subList(0, count)))
            .toList());
  }

  /** Returns the outcomes of the highest order. */
  public List<Outcome> points() {
    return scans.get(0).outcomes();
  }

  /** Returns a quantity at a point with its uncertainty, if the highest order has it. */
  public Optional<Value> estimate(Quantity quantity, int point) {
    return estimate(quantity, point, 0);
  }

  /** Returns the same some orders lower, judged by the orders that are left below it. */
  public Optional<Value> estimate(Quantity quantity, int point, int ordersBelow) {
    List<Scan> before = scans.subList(ordersBelow + 1, scans.size());
    return scans
        .get(ordersBelow)
        .outcomes()
        .get(point)
        .solved()
        .flatMap(
            solved ->
                quantity
                    .at(solved)
                    .map(value -> Uncertainty.of(quantity, value, solved, before, point)));
  }

  /** Returns the estimate of one of the levels at a point. */
  public Estimate gap(Level level, int point) {
    return new Estimate(estimate(Quantity.gap(level.sector(), level.index()), point).orElseThrow());
  }

  /** Returns the levels at a point; none if it was not solved. */
  public List<Level> levels(int point) {
    return points().get(point).solved().map(Outcome.Solved::levels).orElse(List.of());
  }

  /** Returns the levels at a point with their eigenvectors, which takes a further solve. */
  public List<State> states(int point) {
    Map<Sector, Integer> counts = new HashMap<>();
    levels(point).forEach(level -> counts.merge(level.sector(), level.index() + 1, Math::max));
    Map<Sector, List<State>> bySector = new HashMap<>();
    counts.forEach(
        (sector, count) ->
            bySector.put(
                sector, points().get(point).solved().orElseThrow().vacuum().states(sector, count)));
    return levels(point).stream()
        .map(level -> requireNonNull(bySector.get(level.sector())).get(level.index()))
        .toList();
  }

  /**
   * Returns the states of every point. Each has the sign that overlaps positively with its level at
   * the next smaller x.
   */
  public List<List<State>> statesAlongScan() {
    Map<Double, List<State>> byCoupling = new HashMap<>();
    Map<List<Object>, State> last = new HashMap<>();
    for (int point : ascending()) {
      List<State> aligned = new ArrayList<>();
      for (State state : states(point)) {
        aligned.add(
            last.merge(
                List.of(state.level().sector(), state.level().index()),
                state,
                (before, now) -> now.alignedWith(before)));
      }
      byCoupling.put(points().get(point).coupling().x(), aligned);
    }
    return points().stream()
        .map(point -> requireNonNull(byCoupling.get(point.coupling().x())))
        .toList();
  }

  /**
   * Returns those levels of a point that reach the {@link Threshold} of two glueballs. That may
   * take the levels of further sectors.
   */
  public Set<Level> aboveThreshold(int point) {
    Threshold threshold = model().theory().threshold();
    Map<Sector, Double> lowest = new HashMap<>();
    ToDoubleFunction<Sector> lowestGap =
        sector -> lowest.computeIfAbsent(sector, unused -> lowestGap(sector, point));
    Set<Level> above = new LinkedHashSet<>();
    for (Level level : levels(point)) {
      if (Threshold.isReached(
          threshold.near(level.sector(), level.gap(), lowestGap),
          level.gap(),
          gap(level, point).uncertainty())) {
        above.add(level);
      }
    }
    return above;
  }

  private double lowestGap(Sector sector, int point) {
    Outcome.Solved solved = points().get(point).solved().orElseThrow();
    try {
      return solved
          .level(sector, 0)
          .or(() -> solved.vacuum().levels(sector, 1).stream().findFirst())
          .map(Level::gap)
          .orElse(Double.POSITIVE_INFINITY);
    } catch (UnsolvedException noSoundLevel) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** Returns the numbers of the points by ascending x, without repeats. */
  public List<Integer> ascending() {
    Map<Double, Integer> first = new TreeMap<>();
    IntStream.range(0, points().size())
        .forEach(k -> first.putIfAbsent(points().get(k).coupling().x(), k));
    return List.copyOf(first.values());
  }

  /** Returns the last point, by ascending x, up to which a quantity is settled throughout. */
  public OptionalInt settledUpTo(Quantity quantity) {
    return ascending().stream()
        .takeWhile(
            point -> estimate(quantity, point).filter(value -> value.is(Mark.SETTLED)).isPresent())
        .mapToInt(point -> point)
        .reduce((one, other) -> other);
  }

  /** Returns the sectors that have a level at some point. */
  public List<Sector> sectorsWithLevels() {
    return IntStream.range(0, points().size())
        .mapToObj(this::levels)
        .flatMap(List::stream)
        .map(Level::sector)
        .distinct()
        .toList();
  }

  /** Returns the same at the first of the momenta that is at rest. */
  public List<Sector> sectorsAtRest() {
    List<Sector> all = sectorsWithLevels();
    return choice.waypoints().stream()
        .map(Waypoint::momentum)
        .filter(Momentum::isAtRest)
        .limit(1)
        .flatMap(
            rest ->
                choice.sectors().stream()
                    .filter(sector -> sector.momentum().equals(rest) && all.contains(sector)))
        .toList();
  }

  /** Returns the sectors asked for in which the order has no state. */
  public List<EmptySector> emptySectors() {
    Set<Sector> filled = Set.copyOf(sectorsWithLevels());
    return choice.sectors().stream()
        .filter(sector -> !filled.contains(sector) && model().unknowns(sector) == 0)
        .map(
            sector ->
                new EmptySector(
                    sector, model().theory().firstOrderWith(sector, model().truncation().kind())))
        .toList();
  }

  /** Returns one line for each different thing that could not be computed. */
  public List<String> problems() {
    List<String> problems = new ArrayList<>(scans.get(0).problems());
    for (int distance : distances) {
      ascending().stream()
          .flatMap(point -> points().get(point).solved().stream())
          .filter(solved -> !solved.potential().containsKey(distance))
          .findFirst()
          .ifPresent(
              solved ->
                  problems.add(
                      "no V("
                          + distance
                          + ") at x = "
                          + Numerals.plain(solved.coupling().x())
                          + ": this order makes the string's energy complex or negative"));
    }
    return problems;
  }
}
