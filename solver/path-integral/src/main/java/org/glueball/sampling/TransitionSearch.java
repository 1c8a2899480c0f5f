package org.glueball.sampling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glueball.internal.hamiltonian.ElectricTerm;
import org.glueball.internal.loop.WindingAxes;
import org.glueball.internal.statistics.Statistic;
import org.glueball.method.Observable;
import org.glueball.method.Value;
import org.glueball.sampling.internal.plan.Shortage;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.plan.ThermalPlan;
import org.glueball.theory.Numerals;

/**
 * Finds where the Binder ratio R of each size has its critical value, and extrapolates those
 * temperatures to an infinite size. That holds for a transition of either order. All runs lie on
 * one grid in ln T, and are compared by y = ln(R - 1).
 */
final class TransitionSearch {
  /** The runs that are added on either side to show a peak. */
  private static final int PEAK_REACH = 3;

  /**
   * The grids of the three sizes take every so many temperatures, since R falls more slowly on a
   * small lattice.
   */
  private static final List<Integer> STRIDES = List.of(3, 2, 1);

  private static final int MIDDLE = 1;
  private static final int LARGEST = 2;

  private final SimulationPlan plan;
  private final ThermalSimulation simulation;
  private final FiniteSizeScaling scaling;
  private final double spacing;
  private final double guess;
  private final int slices;
  private final List<Integer> sizes = new ArrayList<>();
  private final Map<Key, ThermalPoint> runs = new HashMap<>();

  private record Key(int size, int slices, int position) {}

  /** Takes a cold run, whose scale may be rough. */
  TransitionSearch(SimulationPlan plan, ThermalSimulation simulation, SimulatedPoint cold) {
    this.plan = plan;
    this.simulation = simulation;
    scaling = FiniteSizeScaling.of(plan.sampled());
    spacing = scaling.spacing() * Math.min(0.06, plan.asked().precision());
    WindingAxes axes = plan.sampled().windings().orElseThrow();
    double speed =
        cold.point()
            .value(Observable.Single.SPEED_OF_LIGHT)
            .map(Value::value)
            .orElse(plan.scales().lengths().speed() * plan.scales().speedOverGuess(axes));
    // A torelon too heavy for a signal belongs to strong coupling, where the string is bare.
    double bare =
        cold.size()
            * axes.length()
            * ElectricTerm.eigenvalue(plan.sampled().hamiltonian().irreps().defining());
    double torelon = cold.point().value(Observable.Single.TORELON).map(Value::value).orElse(bare);
    guess = scaling.guess() * speed * Math.sqrt(plan.scales().tension(torelon, speed, cold.size()));
    slices = plan.asked().slices().orElseGet(this::chosenSlices);
    sizes.addAll(scaling.sizes(plan.asked().size(), speed / guess / axes.length()));
  }

  /** A power of two fills the lanes best. A given step changes with the temperature anyway. */
  private int chosenSlices() {
    ThermalPlan thermal = new ThermalPlan(plan);
    return plan.asked().step().isPresent()
        ? Integer.highestOneBit((int) (Math.sqrt(2) * thermal.slices(guess)))
        : Math.max(8, thermal.slices(scaling.step() * guess));
  }

  /** Returns the slices of every run but those that show the effect of the step. */
  int slices() {
    return slices;
  }

  /** Returns the temperature of the transition. */
  Value temperature() {
    double rough = grid(0, 0).bisect(position -> above(0, slices, position)).value();
    Value middle = root(MIDDLE, slices, rough - spacing);
    double ratio = (double) sizes.get(LARGEST) / sizes.get(MIDDLE);
    Value largest = root(LARGEST, slices, middle.value() + (middle.value() - rough) / 2);
    Statistic onMiddle = Statistic.independent(middle);
    Statistic logarithm = scaling.limit(onMiddle, Statistic.independent(largest), ratio);
    if (plan.asked().step().isEmpty()) {
      int fewer = 2 * (slices / 4);
      Statistic shift =
          onMiddle
              .plus(-1, Statistic.independent(root(MIDDLE, fewer, middle.value())))
              .times(1 / (Math.pow((double) slices / fewer, 2) - 1));
      // The step is too long for the shift to be exactly like tau^2.
      logarithm = logarithm.plus(1, shift).withSystematic(shift.value() / 3);
    }
    return Statistic.of(one -> Math.exp(one[0]), logarithm).toValue();
  }

  private Value root(int size, int count, double start) {
    return grid(size, 2).near(start, position -> above(size, count, position));
  }

  private GridRoot grid(int size, double clearance) {
    return new GridRoot(
        STRIDES.get(size) * spacing,
        Math.log(guess / 2),
        Math.log(2.5 * guess),
        clearance,
        this::notFound);
  }

  private GridRoot.Reading above(int size, int count, int position) {
    double noise =
        size == 0 ? Double.POSITIVE_INFINITY : scaling.noise() * plan.asked().precision();
    ThermalPoint point = run(size, count, position, noise);
    Value y = logarithm(point);
    return GridRoot.Reading.of(
        y.value() - Math.log(scaling.ratio() - 1), y.error(), point.conclusive());
  }

  private ThermalPoint run(int size, int count, int position, double noise) {
    double temperature = Math.exp(spacing * (STRIDES.get(size) * position));
    return runs.computeIfAbsent(
        new Key(size, count, position),
        unused ->
            simulation.sample(
                temperature,
                List.of(ThermalPlan.lattice(sizes.get(size), count, temperature)),
                ThermalSimulation.Verdict.brief(scaling.patience()),
                point -> logarithm(point).error() / noise));
  }

  private static Value logarithm(ThermalPoint point) {
    Value ratio = point.value(Observable.Thermal.BINDER_RATIO);
    return Value.statistical(Math.log(ratio.value() - 1), ratio.error() / (ratio.value() - 1));
  }

  /**
   * Returns the runs by size and temperature, with more of them where a peak of the susceptibility
   * lacks a side.
   */
  List<ThermalPoint> runsWithPeaks() {
    for (int size = 0; size <= LARGEST; size++) {
      for (int added = 0; added < PEAK_REACH; added++) {
        int top = positionOfPeak(size);
        run(size, slices, top - 1, Double.POSITIVE_INFINITY);
        run(size, slices, top + 1, Double.POSITIVE_INFINITY);
      }
    }
    return runs.values().stream()
        .filter(run -> run.slices() == slices)
        .sorted(
            Comparator.comparingInt(ThermalPoint::size)
                .thenComparingDouble(ThermalPoint::temperature))
        .toList();
  }

  private int positionOfPeak(int size) {
    return runs.entrySet().stream()
        .filter(run -> run.getKey().size() == size && run.getKey().slices() == slices)
        .max(
            Comparator.comparingDouble(
                run -> run.getValue().value(Observable.Thermal.SUSCEPTIBILITY).value()))
        .orElseThrow()
        .getKey()
        .position();
  }

  private OutOfReach notFound() {
    return new OutOfReach(
        new Shortage(
            "at "
                + plan.task()
                + ", no transition was found between T = "
                + Numerals.digits(guess / 2, 3)
                + " and "
                + Numerals.digits(2.5 * guess, 3)
                + " on the sizes "
                + sizes,
            "Give a list of temperatures to see where the Polyakov loop rises, or more time",
            false));
  }
}
