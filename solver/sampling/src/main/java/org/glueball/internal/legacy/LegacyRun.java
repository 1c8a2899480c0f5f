package org.glueball.internal.legacy;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.store.PartStore;

/** The stored chains of one coupling, and what they said after some rounds. */
public final class LegacyRun {
  private final LegacyRequest request;
  private final int size;
  private final List<Integer> strides;
  private final StepLine limit;
  private final List<LegacyChains> ensembles;
  private final Memo<Integer, Layout> layouts = new Memo<>();
  private List<Jackknife> runs = List.of();
  private int round = -1;
  private long measurements;

  LegacyRun(
      LegacyRequest request, int size, List<Integer> strides, Function<String, PartStore> stores) {
    this.request = request;
    this.size = size;
    this.strides = strides;
    limit =
        new StepLine(
            strides.stream()
                .map(stride -> request.step().orElse(request.unit() / stride))
                .toList());
    ensembles =
        IntStream.range(0, strides.size())
            .mapToObj(k -> new LegacyChains(request, size, strides.get(k), steps().get(k), stores))
            .toList();
  }

  /** Takes one more round, if all chains have it. */
  boolean advance() {
    round++;
    List<List<List<Block>>> blocks =
        ensembles.stream().flatMap(chains -> chains.through(round).stream()).toList();
    if (blocks.size() < ensembles.size()) {
      return false;
    }
    runs = blocks.stream().map(Jackknife::new).toList();
    measurements +=
        blocks.stream()
            .flatMap(List::stream)
            .mapToLong(chain -> chain.get(chain.size() - 1).count())
            .sum();
    return true;
  }

  boolean hasVerdict() {
    return round >= LegacyChains.FIRST_VERDICT;
  }

  double expectedMeasurements(double gap) {
    double window = Math.max(0.5, gap * strides.get(0) * steps().get(0));
    double history =
        Math.pow(1.3 / request.precision(), 2)
            * Math.exp(Math.min(200, 4 * window))
            / (gap * window);
    return IntStream.range(0, strides.size())
        .mapToDouble(
            k ->
                Math.max(
                    42.0 * ensembles.get(0).firstChains(),
                    history / (LegacyChains.slices(strides.get(k)) * steps().get(k))))
        .sum();
  }

  /** The relative error of the lowest gap; a mere bound counted double. */
  double error() {
    List<Integer> wanted =
        IntStream.range(request.scalarWanted() ? 0 : 1, request.sectors().size())
            .filter(sector -> layout().size(sector) > 0)
            .boxed()
            .toList();
    return wanted.isEmpty()
        ? 0
        : wanted.stream()
            .flatMap(sector -> gap(sector).stream())
            .min(Comparator.comparingDouble(found -> found.energy().value()))
            .map(
                found ->
                    (found.upperBound() ? 2 : 1) * found.energy().error() / found.energy().value())
            .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the cells in each direction. */
  public int size() {
    return size;
  }

  /** Returns the time steps. */
  public List<Double> steps() {
    return limit.steps();
  }

  /** Returns the time extent. */
  public int slices() {
    return LegacyChains.slices(strides.get(0));
  }

  /** Returns the measurements of all chains. */
  public long measurements() {
    return measurements;
  }

  /** Returns the updates of single links. */
  public double linkUpdates() {
    return ensembles.stream()
            .mapToDouble(chains -> chains.updates((double) measurements / ensembles.size()))
            .sum()
        * Math.pow(size, request.hamiltonian().periodic())
        * slices();
  }

  /** Returns the energy for 0, the plaquette for 1, and then each loop. */
  public Value mean(int position) {
    return limit.withCurvature(runs.stream().map(run -> run.of(mean -> mean[position])).toList());
  }

  /** Returns the gap of a measured sector. */
  public Optional<Plateau> gap(int sector) {
    double[] times = times(Layout.TIMES);
    IntFunction<List<Correlator>> correlators =
        time -> runs.stream().map(run -> Correlator.ofSector(run, layout(), sector, time)).toList();
    return layout().size(sector) == 0
        ? Optional.empty()
        : Plateau.of(
            correlators.apply(Plateau.firstWindow(correlators.apply(1), times)), limit, times, 0);
  }

  /** Returns the potential at a distance. */
  public Optional<Plateau> potential(int distance) {
    int start = layout().wilsonLoops(request.distances().indexOf(distance));
    return string((mean, time) -> mean[start + time]);
  }

  /** Returns the force to the next distance, which must have been measured. */
  public Optional<Plateau> force(int distance) {
    int near = layout().wilsonLoops(request.distances().indexOf(distance));
    return string(
        (mean, time) -> mean[near + Layout.WILSON_TIMES.size() + time] / mean[near + time]);
  }

  private Optional<Plateau> string(Correlator.Reading reading) {
    return Plateau.of(
        runs.stream().map(run -> new Correlator(run, reading)).toList(),
        limit,
        times(Layout.WILSON_TIMES),
        gap(0).map(found -> found.energy().value()).orElse(request.freeGap()));
  }

  private double[] times(List<Integer> units) {
    return units.stream().mapToDouble(time -> time * strides.get(0) * steps().get(0)).toArray();
  }

  private Layout layout() {
    return layouts.get(
        size,
        () ->
            new Layout(
                1 + request.loops().size(),
                request.distances().size(),
                Operators.count(request.hamiltonian(), request.shapes(), size, request.sectors())));
  }
}
