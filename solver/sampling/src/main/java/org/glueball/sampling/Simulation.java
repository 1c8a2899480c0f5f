package org.glueball.sampling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.CoupledCluster;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.engine.WilsonLoop;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.TimeCoupling;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.Hamiltonian;

/**
 * The simulation of one coupling: finds the size, runs until the precision is met, and reads off
 * the result.
 */
record Simulation(
    Theory theory,
    Hamiltonian hamiltonian,
    Scales scales,
    Coupling coupling,
    Wishes wishes,
    BuildOptions options,
    ChainRunner runner) {
  /**
   * A run gives up at this multiple of its estimate, since a heavy level may never show a signal.
   */
  private static final double PATIENCE = 40;

  private static final int MOST_PILOTS = 4;

  /** The request's settings. */
  record Wishes(
      List<Sector> sectors,
      List<WilsonLoop> loops,
      List<Integer> distances,
      double precision,
      long seed,
      Optional<Integer> size,
      Optional<Double> step,
      double mostSeconds) {}

  Effort firstEffort() {
    return effort(size(scales.freeGap()), scales.freeGap());
  }

  void check() {
    int size = size(scales.freeGap());
    require(effort(size, scales.freeGap()));
    Torus torus = new Torus(hamiltonian.lattice(), hamiltonian.periodic(), size);
    if (size < Math.max(2, 2 * widest())
        || !Stream.concat(hamiltonian.potential().stream(), hamiltonian.plaquettes().stream())
            .allMatch(loop -> torus.holds(loop.steps()))) {
      throw new IllegalArgumentException(
          "a lattice of size "
              + size
              + " is too small to hold the loops and strings; it would take size "
              + Math.max(size + 1, 2 * widest())
              + " or more");
    }
    double casimir =
        IntStream.range(0, hamiltonian.lattice().links().size())
                .mapToDouble(hamiltonian.lattice()::weight)
                .min()
                .orElseThrow()
            * hamiltonian.kinematics().irreps().defining().casimirValue();
    if (!TimeCoupling.isFeasible(
        new MatrixGroup(hamiltonian.kinematics().irreps()),
        casimir,
        settings(size).get(0).step())) {
      throw new OutOfReach(
          "the weight of a time-like plaquette is an integral over the group, which is out of reach"
              + " for the rank of "
              + theory.gaugeGroup().name()
              + " at this step; it would take a rank of 4 at most, or a longer step",
          false);
    }
  }

  SimulatedPoint run() {
    check();
    double gap = wishes.size().isPresent() ? scales.freeGap() : pilot();
    int size = size(gap);
    Effort effort = effort(size, gap);
    require(effort);
    MarkovRun run = start(settings(size));
    double error = Double.POSITIVE_INFINITY;
    while (!run.hasVerdict()
        || (error > wishes.precision() && run.measurements() < PATIENCE * effort.measurements())) {
      double needed =
          Double.isFinite(error)
              ? run.measurements() * Math.pow(error / wishes.precision(), 2)
              : effort.measurements();
      options
          .progress()
          .report(
              task()
                  + (Double.isFinite(error)
                      ? ": error " + Numerals.digits(100 * error, 2) + "%"
                      : ""),
              run.measurements(),
              Math.max(run.measurements() + 1, (long) needed));
      run.advance();
      error =
          !run.hasVerdict()
              ? error
              : gaps(run).values().stream()
                  .min(Comparator.comparingDouble(found -> found.measurement().value()))
                  .map(
                      found ->
                          found.upperBound() ? 2 * found.relativeError() : found.relativeError())
                  .orElse(Double.POSITIVE_INFINITY);
      if (wishes.sectors().stream()
          .noneMatch(sector -> run.hasOperators(measured().indexOf(sector)))) {
        error = 0;
      }
    }
    options.progress().report(task(), run.measurements(), run.measurements());
    return read(run, settings(size));
  }

  /**
   * Short runs at the coarsest step, on ever larger lattices until one is large enough for its own
   * scalar gap.
   */
  private double pilot() {
    double gap = scales.freeGap();
    int size = 0;
    for (int pilots = 0; pilots < MOST_PILOTS && scales.sizeFor(gap) > 1.15 * size; pilots++) {
      size = scales.sizeFor(gap);
      require(effort(size, gap));
      MarkovRun run =
          start(
              List.of(
                  new EnsembleSettings(
                      coupling.x(),
                      size,
                      scales.unit() / 2,
                      2,
                      scales.slices(2),
                      List.of(measured().get(0).name()),
                      List.of(),
                      List.of(),
                      wishes.seed())));
      for (int round = 0; !run.hasVerdict(); round++) {
        options.progress().report(task() + ", size " + size, round, Schedule.FIRST_VERDICT + 1);
        run.advance();
      }
      gap = run.gap(0).map(found -> found.energy().value()).orElse(gap);
    }
    return gap;
  }

  private SimulatedPoint read(MarkovRun run, List<EnsembleSettings> settings) {
    Map<WilsonLoop, Measurement> loops = new LinkedHashMap<>();
    wishes.loops().forEach(loop -> loops.put(loop, run.loop(1 + wishes.loops().indexOf(loop))));
    Map<Integer, MeasuredEnergy> potential = new TreeMap<>();
    Map<Integer, MeasuredEnergy> force = new TreeMap<>();
    Optional<Double> scalar = run.gap(0).map(found -> found.energy().value());
    double rate = scalar.orElse(scales.freeGap());
    List<Integer> distances = wishes.distances();
    for (int distance : distances) {
      run.potential(distances.indexOf(distance), rate)
          .ifPresent(found -> potential.put(distance, MeasuredEnergy.of(found)));
      if (distances.contains(distance + 1)) {
        run.force(distances.indexOf(distance), distances.indexOf(distance + 1), rate)
            .ifPresent(found -> force.put(distance, MeasuredEnergy.of(found)));
      }
    }
    EnsembleSettings first = settings.get(0);
    List<String> warnings = new ArrayList<>();
    SimulatedPoint point =
        new SimulatedPoint(
            coupling,
            first.size(),
            settings.stream().map(EnsembleSettings::step).toList(),
            first.slices(),
            run.measurements(),
            run.linkUpdates(),
            run.energy(),
            run.loop(0),
            boundedWhereBlind(gaps(run), run),
            loops,
            potential,
            force,
            Collections.unmodifiableList(warnings));
    doubts(point, scalar, run).forEach(doubt -> warnings.add("at " + task() + ", " + doubt));
    return point;
  }

  private List<String> doubts(SimulatedPoint point, Optional<Double> scalar, MarkovRun run) {
    List<String> warnings = new ArrayList<>();
    scalar
        .map(scales::sizeFor)
        .filter(needed -> needed > 1.2 * point.size())
        .ifPresent(
            needed ->
                warnings.add(
                    "size "
                        + point.size()
                        + " is small for the scalar gap found, so masses may be wrong beyond their"
                        + " errors; compare with size "
                        + needed));
    wishes
        .step()
        .filter(step -> step > 0.55 * scales.unit())
        .ifPresent(
            step ->
                warnings.add(
                    "the step "
                        + Numerals.plain(step)
                        + " is coarse, so errors of order step^2 may exceed the statistical ones;"
                        + " compare with "
                        + Numerals.digits(scales.unit() / 3, 2)
                        + ", or let it be extrapolated"));
    wishes.sectors().stream()
        .filter(sector -> !point.gaps().containsKey(sector))
        .forEach(
            sector ->
                warnings.add(
                    sector
                        + " has no gap: "
                        + (run.hasOperators(measured().indexOf(sector))
                            ? "its signal is lost in the noise; ask for more precision, or a"
                                + " shorter step"
                            : "no small loop of this lattice has that symmetry")));
    wishes.distances().stream()
        .filter(distance -> !point.potential().containsKey(distance))
        .forEach(
            distance -> warnings.add("the signal of V(" + distance + ") is lost in the noise"));
    point
        .lowestGap()
        .filter(lowest -> lowest.relativeError() > wishes.precision())
        .ifPresent(
            lowest ->
                warnings.add(
                    "the lowest gap has an error of "
                        + Numerals.digits(100 * lowest.relativeError(), 2)
                        + "% after "
                        + (int) PATIENCE
                        + " times the expected work, so the run was stopped"));
    return warnings;
  }

  private Map<Sector, MeasuredEnergy> gaps(MarkovRun run) {
    Map<Sector, MeasuredEnergy> gaps = new LinkedHashMap<>();
    wishes
        .sectors()
        .forEach(
            sector ->
                run.gap(measured().indexOf(sector))
                    .ifPresent(found -> gaps.put(sector, MeasuredEnergy.of(found))));
    return gaps;
  }

  /**
   * Simple loops hardly overlap with a state that has a doubled link, and then show a false plateau
   * above it.
   */
  private Map<Sector, MeasuredEnergy> boundedWhereBlind(
      Map<Sector, MeasuredEnergy> gaps, MarkovRun run) {
    CoupledCluster pairs = theory.truncate(Truncation.additive(3));
    gaps.replaceAll(
        (sector, gap) ->
            pairs.lowestElectricEnergy(sector).orElse(Double.POSITIVE_INFINITY)
                    < (1 - 1e-9) * run.lightestOperator(measured().indexOf(sector), hamiltonian)
                ? gap.asUpperBound()
                : gap);
    return gaps;
  }

  /** The scalar is always measured, since it judges the size. */
  private List<Sector> measured() {
    return Stream.concat(
            theory.sectors(theory.atRest()).stream().filter(Sector::isScalar),
            wishes.sectors().stream())
        .distinct()
        .toList();
  }

  private List<EnsembleSettings> settings(int size) {
    return wishes.step().map(step -> List.of(scales.stride(step))).orElse(List.of(4, 3, 2)).stream()
        .map(
            stride ->
                new EnsembleSettings(
                    coupling.x(),
                    size,
                    wishes.step().orElse(scales.unit() / stride),
                    stride,
                    scales.slices(stride),
                    measured().stream().map(Sector::name).toList(),
                    wishes.loops().stream()
                        .map(loop -> List.of(loop.width(), loop.height()))
                        .toList(),
                    wishes.distances(),
                    wishes.seed()))
        .toList();
  }

  private MarkovRun start(List<EnsembleSettings> settings) {
    return new MarkovRun(
        settings.stream().map(one -> new Ensemble(theory, hamiltonian, one)).toList(),
        options.cache(),
        runner);
  }

  private int size(double gap) {
    return wishes.size().orElse(Math.max(scales.sizeFor(gap), 2 * widest()));
  }

  private int widest() {
    return IntStream.concat(
            wishes.distances().stream().mapToInt(distance -> distance),
            wishes.loops().stream().mapToInt(loop -> Math.max(loop.width(), loop.height())))
        .max()
        .orElse(0);
  }

  /** Other levels are about twice as heavy as the scalar. */
  private Effort effort(int size, double scalarGap) {
    return Effort.of(
        hamiltonian,
        settings(size),
        wishes.sectors().stream().anyMatch(Sector::isScalar) ? scalarGap : 2 * scalarGap,
        wishes.precision());
  }

  private void require(Effort effort) {
    double heap = 0.8 * (double) Runtime.getRuntime().maxMemory();
    String demand =
        task()
            + " with a precision of "
            + Numerals.digits(100 * wishes.precision(), 3)
            + "% would take "
            + effort;
    if (effort.heapBytes() > heap
        || Float.BYTES * Schedule.floatsPerSlice(hamiltonian, effort.size()) * effort.slices()
            > 2e9) {
      throw new OutOfReach(
          demand
              + "; there are "
              + Numerals.bytes(heap)
              + ", and one chain holds 2 GB at most. Choose a smaller size or a longer step",
          true);
    }
    if (effort.processorSeconds() > wishes.mostSeconds()) {
      throw new OutOfReach(
          demand
              + ", and the limit is "
              + Numerals.duration(wishes.mostSeconds())
              + ". Ask for less precision, a smaller size, or a step near "
              + Numerals.digits(scales.unit() / 3, 2),
          false);
    }
  }

  private String task() {
    return "x = " + Numerals.plain(coupling.x());
  }
}
