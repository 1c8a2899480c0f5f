package org.glueball.finite.cutoff;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.glueball.finite.Quench;
import org.glueball.finite.Readings;
import org.glueball.finite.StateQuantity;
import org.glueball.method.Value;

/**
 * The values of a quench at some times, in the order in which those were given.
 *
 * @param values none for a time that was not reached
 */
public record Trajectory(List<Double> times, NavigableMap<Double, Readings> values) {
  /** The quantities that must settle. The others are parts of these, or lists. */
  private static final List<StateQuantity> JUDGED =
      List.of(
          StateQuantity.RETURN_PROBABILITY,
          StateQuantity.ELECTRIC_ENERGY,
          StateQuantity.PLAQUETTE,
          StateQuantity.PARTICLES,
          StateQuantity.ENTANGLEMENT);

  /**
   * Takes the values at the first of the distinct times in ascending order.
   *
   * @param unit the coefficient of E^2 in H
   */
  public static Trajectory of(List<Double> times, List<Quench.Snapshot> ascending, double unit) {
    Map<Double, Readings> byOwnTime = new HashMap<>();
    ascending.forEach(snapshot -> byOwnTime.put(snapshot.time(), snapshot.readings()));
    NavigableMap<Double, Readings> values = new TreeMap<>();
    for (double time : times) {
      Readings found = byOwnTime.get(unit * time);
      if (found != null) {
        values.put(time, found.times(unit));
      }
    }
    return new Trajectory(times, values);
  }

  /**
   * Returns the last of the trajectories at successive cutoffs, with uncertainties. Curves cross by
   * chance, so an uncertainty never falls with the time.
   */
  public static Trajectory atHighestCutoff(List<Trajectory> byCutoff) {
    Trajectory last = byCutoff.get(byCutoff.size() - 1);
    NavigableMap<Double, Readings> values = new TreeMap<>();
    Map<List<?>, Double> worst = new HashMap<>();
    for (double time : last.values.keySet()) {
      Readings now =
          RisingCutoff.atHighest(
              byCutoff.stream().map(one -> requireNonNull(one.values.get(time))).toList());
      values.put(
          time,
          now.replaced(
              (quantity, place) -> {
                Value value = now.list(quantity).get(place);
                return value.withUncertainty(
                    worst.merge(List.of(quantity, place), value.error(), Math::max));
              }));
    }
    return new Trajectory(last.times, values);
  }

  /** Returns how many of the times have values. */
  public int reached() {
    return (int) times.stream().filter(values::containsKey).count();
  }

  /** Tells whether every uncertainty is within 1% of the largest value of its quantity. */
  public boolean isSettled() {
    return JUDGED.stream()
        .allMatch(
            quantity ->
                largest(quantity, Value::error)
                    <= Value.SETTLED_WITHIN * largest(quantity, Value::value) + 1e-12);
  }

  private double largest(StateQuantity quantity, ToDoubleFunction<Value> part) {
    return values.values().stream()
        .flatMap(readings -> readings.value(quantity).stream())
        .mapToDouble(part)
        .map(Math::abs)
        .max()
        .orElse(0);
  }
}
