package org.glueball.sampling;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.api.Refusal;
import org.glueball.internal.hamiltonian.ElectricTerm;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.statistics.Statistic;
import org.glueball.method.Observable;
import org.glueball.method.Value;
import org.glueball.sampling.internal.plan.Shortage;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.plan.ThermalPlan;
import org.glueball.sampling.internal.theory.SampledTheory;
import org.glueball.theory.Numerals;

/**
 * Brackets the transition by the Binder ratio R. Noise at short distances raises R, and more so on
 * a smaller lattice. So two sizes cross below the transition, and one size reaches the critical R
 * above it. That holds for either order. All runs lie on one grid in ln T, at a fixed number of
 * slices, and are compared by y = ln(R - 1).
 */
final class TransitionSearch {

  /**
   * What differs between two and three dimensions.
   *
   * @param guess T_c/sqrt(sigma), from which the search starts
   * @param widths of the three lattices, in units of c/T
   * @param level of R near the crossing
   * @param real the critical R of a real Polyakov loop, which is that of the Ising model
   * @param complex the least critical R of a complex one: that of the three-state Potts model in
   *     the plane, and of the XY model in space
   * @param spacing of the grid, over the precision
   * @param noise the aim for the error of y, over the precision
   */
  private record Recipe(
      double guess,
      List<Double> widths,
      double level,
      double real,
      double complex,
      double spacing,
      double noise) {}

  private static final Recipe PLANE =
      new Recipe(1.05, List.of(2.0, 4.0, 8.0), 1.3, 1.168, 1.16, 4.0 / 3, 4);
  private static final Recipe SPACE =
      new Recipe(0.68, List.of(1.8, 2.7, 4.0), 1.5, 1.6, 1.24, 2.0 / 3, 2.5);

  /** The steps of the grid by which runs are added on either side to show a peak. */
  private static final int PEAK_REACH = 3;

  private final SimulationPlan plan;
  private final ThermalSimulation simulation;
  private final SimulatedPoint cold;
  private final Recipe recipe;
  private final double spacing;
  private final double guess;
  private final int slices;
  private final List<Integer> sizes = new ArrayList<>();
  private final Map<Key, ThermalPoint> runs = new HashMap<>();

  private record Key(int size, int slices, int position) {}

  TransitionSearch(SimulationPlan plan, ThermalSimulation simulation, SimulatedPoint cold) {
    this.plan = plan;
    this.simulation = simulation;
    this.cold = cold;
    recipe = plan.sampled().dimension() == 3 ? SPACE : PLANE;
    spacing = recipe.spacing() * Math.min(0.06, plan.asked().precision());
    double speed =
        cold.point()
            .value(Observable.Single.SPEED_OF_LIGHT)
            .map(Value::value)
            .orElse(
                plan.scales().lengths().speed()
                    * plan.scales().speedOverGuess(plan.sampled().windings().orElseThrow()));
    double cell = plan.sampled().windings().orElseThrow().length();
    // A torelon too heavy for a signal belongs to strong coupling, where the string is bare.
    double bare =
        cold.size()
            * cell
            * ElectricTerm.eigenvalue(plan.sampled().hamiltonian().irreps().defining());
    double torelon = cold.point().value(Observable.Single.TORELON).map(Value::value).orElse(bare);
    guess = recipe.guess() * speed * Math.sqrt(plan.scales().tension(torelon, speed, cold.size()));
    slices = new ThermalPlan(plan).slices(plan.asked().step().isPresent() ? guess : 1.6 * guess);
    double unit =
        plan.asked()
            .size()
            .map(size -> size / recipe.widths().get(2))
            .orElse(Math.max(4 / recipe.widths().get(0), speed / guess / cell));
    recipe.widths().forEach(width -> sizes.add((int) Math.round(width * unit)));
  }

  static void require(SampledTheory sampled, Optional<Integer> size) {
    List<Double> widths = (sampled.dimension() == 3 ? SPACE : PLANE).widths();
    int least = (int) Math.ceil(2.5 * widths.get(2) / widths.get(0));
    if (size.isPresent() && size.get() < least) {
      throw new Refusal(
          "the search compares three sizes, of which the largest is "
              + least
              + " or more, not "
              + size.get());
    }
    if (sampled.windings().isEmpty()) {
      throw new Refusal(
          "a lattice that is infinite in one direction has no transition; give a list of"
              + " temperatures");
    }
    if (sampled.group().isCharged() && sampled.dimension() == 2) {
      throw new Refusal(
          "in two dimensions a factor U(1) has a Kosterlitz-Thouless transition, at which the"
              + " Binder ratios do not cross; give a list of temperatures");
    }
  }

  Transition run() {
    GridRoot onSmallest = search(5);
    Value located = onSmallest.bisect(position -> above(recipe.level(), 0, slices, position));
    Value onMiddle =
        search(0).near(located.value(), position -> above(recipe.level(), 1, slices, position));
    Value lower = search(2).near(onMiddle.value() - spacing, this::difference);
    double critical = plan.sampled().group().hasRealTraces() ? recipe.real() : recipe.complex();
    Value upper = search(2).near(lower.value(), position -> above(critical, 2, slices, position));
    double logarithm = (lower.value() + upper.value()) / 2;
    double error = Math.hypot(lower.error() + upper.error(), upper.value() - lower.value()) / 2;
    if (plan.asked().step().isEmpty()) {
      Value finer =
          onSmallest.near(
              located.value(), position -> above(recipe.level(), 0, 2 * slices, position));
      double shift = 4.0 / 3 * (finer.value() - located.value());
      logarithm += shift;
      error =
          Vectors.norm(
              new double[] {error, 4.0 / 3 * finer.error(), 4.0 / 3 * located.error(), shift / 5});
    }
    sizes.forEach(this::showPeak);
    Value temperature = Value.statistical(Math.exp(logarithm), error * Math.exp(logarithm));
    List<ThermalPoint> listed =
        runs.values().stream()
            .filter(run -> run.slices() == slices)
            .sorted(
                Comparator.comparingInt(ThermalPoint::size)
                    .thenComparingDouble(ThermalPoint::temperature))
            .toList();
    return new Transition(
        temperature,
        rootTension().map(unit -> temperature.times(unit, -1)),
        cold,
        listed,
        warnings());
  }

  private GridRoot search(double clearance) {
    return new GridRoot(
        spacing, Math.log(guess / 2), Math.log(2 * guess), clearance, this::notFound);
  }

  /** Returns c sqrt(sigma a^2), from the two independent values that make the tension. */
  private Optional<Value> rootTension() {
    if (cold.point().value(Observable.Single.TENSION).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Statistic.of(
                pair -> pair[1] * Math.sqrt(plan.scales().tension(pair[0], pair[1], cold.size())),
                statistic(cold.point().value(Observable.Single.TORELON).orElseThrow()),
                statistic(cold.point().value(Observable.Single.SPEED_OF_LIGHT).orElseThrow()))
            .toValue());
  }

  private static Statistic statistic(Value value) {
    return new Statistic(value.value(), Map.of()).withSystematic(value.error());
  }

  /** The smallest lattice is cheap, and its R is flattest, so it gets a smaller error. */
  private ThermalPoint at(int size, int count, int position) {
    double temperature = Math.exp(spacing * position);
    double noise = recipe.noise() * plan.asked().precision() / (size == sizes.get(0) ? 2.5 : 1);
    return runs.computeIfAbsent(
        new Key(size, count, position),
        unused ->
            simulation.sample(
                temperature,
                List.of(ThermalPlan.lattice(size, count, temperature)),
                point -> logarithm(point).error() / noise));
  }

  private static Value logarithm(ThermalPoint point) {
    Value ratio = point.value(Observable.Thermal.BINDER_RATIO);
    return Value.statistical(Math.log(ratio.value() - 1), ratio.error() / (ratio.value() - 1));
  }

  private GridRoot.Sign above(double level, int size, int count, int position) {
    ThermalPoint point = at(sizes.get(size), count, position);
    Value y = logarithm(point);
    return GridRoot.Sign.of(y.value() - Math.log(level - 1), y.error(), point.conclusive());
  }

  private GridRoot.Sign difference(int position) {
    ThermalPoint small = at(sizes.get(1), slices, position);
    ThermalPoint large = at(sizes.get(2), slices, position);
    double difference = logarithm(large).value() - logarithm(small).value();
    // Below a first-order transition R overshoots where phases mix, and may do so more on the
    // smaller lattice.
    double disordered = plan.sampled().group().hasRealTraces() ? 3 : 2;
    if (difference <= 0
        && large.conclusive()
        && logarithm(large).value() > Math.log(0.6 * (disordered - 1))) {
      return GridRoot.Sign.POSITIVE;
    }
    return GridRoot.Sign.of(
        difference,
        Math.hypot(logarithm(large).error(), logarithm(small).error()),
        small.conclusive() && large.conclusive());
  }

  /** Adds runs until the largest susceptibility of a size has a neighbour on either side. */
  private void showPeak(int size) {
    for (int added = 0; added < PEAK_REACH; added++) {
      int top =
          runs.keySet().stream()
              .filter(key -> key.size() == size && key.slices() == slices)
              .max(
                  Comparator.comparingDouble(
                      key ->
                          requireNonNull(runs.get(key))
                              .value(Observable.Thermal.SUSCEPTIBILITY)
                              .value()))
              .orElseThrow()
              .position();
      for (int position : List.of(top - 1, top + 1)) {
        double temperature = Math.exp(spacing * position);
        runs.computeIfAbsent(
            new Key(size, slices, position),
            unused ->
                simulation.sample(
                    temperature,
                    List.of(ThermalPlan.lattice(size, slices, temperature)),
                    point -> 0));
      }
    }
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(cold.warnings());
    if (runs.values().stream().anyMatch(ThermalPoint::twoPhases)) {
      warnings.add(
          "at "
              + plan.task()
              + ", some chains stayed in the phase in which they started, as they do near a"
              + " first-order transition; the error covers those temperatures");
    }
    if (rootTension().isEmpty()) {
      warnings.add(
          "at "
              + plan.task()
              + ", there is no T_c/sqrt(sigma), since the cold run has no speed of light or"
              + " tension; take a weaker coupling, or ask for more precision");
    }
    return warnings;
  }

  private OutOfReach notFound() {
    return new OutOfReach(
        new Shortage(
            "at "
                + plan.task()
                + ", no transition was found between T = "
                + Numerals.digits(guess / 2, 3)
                + " and "
                + Numerals.digits(2 * guess, 3)
                + " on the sizes "
                + sizes,
            "Give a list of temperatures to see where the Polyakov loop rises, or more time",
            false));
  }
}
