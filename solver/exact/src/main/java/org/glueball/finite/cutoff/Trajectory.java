package org.glueball.finite.cutoff;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.glueball.finite.Quench;
import org.glueball.method.Value;

/**
 * The values of a quench at some times, in the order in which those were given.
 *
 * @param values none for a time that was not reached
 * @param uncertainties from the cutoff, in the form of the values; empty if the cutoff was given
 */
public record Trajectory(
    List<Double> times,
    Map<Double, Quench.Snapshot> values,
    Map<Double, Quench.Snapshot> uncertainties) {
  /**
   * Takes the values at the first of the distinct times in ascending order.
   *
   * @param unit the coefficient of E^2 in H
   */
  public static Trajectory of(List<Double> times, List<Quench.Snapshot> ascending, double unit) {
    Map<Double, Quench.Snapshot> byOwnTime = new HashMap<>();
    ascending.forEach(snapshot -> byOwnTime.put(snapshot.time(), snapshot));
    Map<Double, Quench.Snapshot> values = new TreeMap<>();
    for (double time : times) {
      Quench.Snapshot found = byOwnTime.get(unit * time);
      if (found != null) {
        values.put(
            time,
            new Quench.Snapshot(
                time, found.returnProbability(), unit * found.electricEnergy(), found.plaquette()));
      }
    }
    return new Trajectory(times, values, Map.of());
  }

  /**
   * Returns the last of the trajectories at successive cutoffs, with uncertainties. Curves cross by
   * chance, so an uncertainty never falls with the time.
   */
  public static Trajectory atHighestCutoff(List<Trajectory> byCutoff) {
    Trajectory last = byCutoff.get(byCutoff.size() - 1);
    Map<Double, Quench.Snapshot> uncertainties = new TreeMap<>();
    Quench.Snapshot worst = new Quench.Snapshot(0, 0, 0, 0);
    for (double time : last.values.keySet()) {
      List<Quench.Snapshot> history =
          byCutoff.stream().map(one -> requireNonNull(one.values.get(time))).toList();
      worst =
          new Quench.Snapshot(
              time,
              Math.max(
                  worst.returnProbability(),
                  Math.min(1, uncertainty(history, Quench.Snapshot::returnProbability))),
              Math.max(
                  worst.electricEnergy(), uncertainty(history, Quench.Snapshot::electricEnergy)),
              Math.max(worst.plaquette(), uncertainty(history, Quench.Snapshot::plaquette)));
      uncertainties.put(time, worst);
    }
    return new Trajectory(last.times, last.values, uncertainties);
  }

  private static double uncertainty(
      List<Quench.Snapshot> history, Function<Quench.Snapshot, Double> quantity) {
    return RisingCutoff.uncertainty(history.stream().map(quantity).toList());
  }

  /** Returns how many of the times have values. */
  public int reached() {
    return (int) times.stream().filter(values::containsKey).count();
  }

  /** Tells whether every uncertainty is within 1% of the largest value of its quantity. */
  public boolean isSettled() {
    return Stream.<ToDoubleFunction<Quench.Snapshot>>of(
            Quench.Snapshot::returnProbability,
            Quench.Snapshot::electricEnergy,
            Quench.Snapshot::plaquette)
        .allMatch(
            quantity ->
                largest(uncertainties, quantity)
                    <= Value.SETTLED_WITHIN * largest(values, quantity) + 1e-12);
  }

  private static double largest(
      Map<Double, Quench.Snapshot> snapshots, ToDoubleFunction<Quench.Snapshot> quantity) {
    return snapshots.values().stream().mapToDouble(quantity).map(Math::abs).max().orElse(0);
  }
}
