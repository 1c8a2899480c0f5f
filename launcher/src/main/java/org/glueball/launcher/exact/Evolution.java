package org.glueball.launcher.exact;

import static org.glueball.launcher.option.SamplingOptions.TIME;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.glueball.analysis.Coupling;
import org.glueball.finite.FiniteSize;
import org.glueball.finite.FiniteString;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.Quench;
import org.glueball.finite.Readings;
import org.glueball.finite.ThermalStates;
import org.glueball.finite.cutoff.RisingCutoff;
import org.glueball.finite.cutoff.Trajectory;
import org.glueball.input.Limits;
import org.glueball.input.NoRoom;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.job.TimeBudget;
import org.glueball.launcher.option.FiniteOptions;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.TheoryOptions;
import org.glueball.method.SpectrumMethod;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.result.Estimates;
import org.glueball.result.Result;
import org.glueball.theory.Numerals;

/**
 * Checks, forecasts and runs the quenches of a calculation, one for each size, cutoff and coupling.
 */
final class Evolution {
  /** Without a limit on the time, no more processor seconds are begun. */
  private static final double PATIENCE = 4 * 86_400;

  private final Calculation calculation;
  private final Resources resources;
  private final Options options;
  private final FiniteJob job;
  private final List<FiniteSystem> systems;
  private final boolean raisesCutoff;

  /** Of one row of every system. */
  private final double bytesPerRow;

  /** The coefficient of E^2, by which a time of the job is one in units of 1/H. */
  private final double unit;

  Evolution(FiniteJob job, List<FiniteSystem> systems) {
    this.job = job;
    this.systems = systems;
    calculation = job.calculation();
    resources = job.resources();
    options = calculation.options();
    unit = TheoryOptions.unit(options).orElse(1.0);
    raisesCutoff = FiniteOptions.raisesCutoff(options, systems.get(0));
    bytesPerRow = EvolveResult.bytesPerRow(job.probe(), systems.get(0).geometry()) * systems.size();
  }

  private Origin origin(FiniteSystem system) {
    return Origin.of(job, system);
  }

  private double seconds(Origin origin) {
    double last = unit * Collections.max(options.get(EvolveCommand.TIMES));
    Optional<Double> step = options.get(EvolveCommand.TROTTER).map(length -> unit * length);
    double thermal = options.has(EvolveCommand.THERMAL) ? ThermalStates.seconds(origin.size()) : 0;
    return origin.system().cost().couplingSeconds()
        + thermal * calculation.couplings().size()
        + calculation.couplings().stream()
            .mapToDouble(coupling -> origin.quench(coupling).seconds(last, step))
            .sum();
  }

  private int trajectories() {
    return calculation.couplings().size() * (options.has(EvolveCommand.TROTTER) ? 2 : 1);
  }

  /** The rows of all systems stay until they are printed. */
  private double outputBytes() {
    double theories =
        (double) options.get(TheoryOptions.GROUP).size()
            * options.get(TheoryOptions.LATTICE).size();
    return bytesPerRow * theories * trajectories() * options.get(EvolveCommand.TIMES).size();
  }

  private double heapBytes(Origin origin) {
    FiniteSize size = origin.size();
    return size.heapBytes(1, 1)
        + Quench.bytesOfStates(size, options.get(EvolveCommand.TIMES).size())
        + outputBytes();
  }

  private boolean fits(Origin origin) {
    return origin.size().fits(1, 1)
        && heapBytes(origin) <= (double) Runtime.getRuntime().maxMemory();
  }

  private RisingCutoff cutoffs(FiniteSystem lowest) {
    return new RisingCutoff(
        lowest,
        system -> {
          Origin origin = origin(system);
          boolean allowed =
              fits(origin)
                  && (!options.has(FiniteOptions.EXPORT)
                      || origin.size().states() <= Limits.LISTED);
          return allowed ? seconds(origin) : Double.POSITIVE_INFINITY;
        });
  }

  /** Every system that may be evolved. */
  private List<FiniteSystem> planned() {
    return raisesCutoff
        ? systems.stream().flatMap(lowest -> cutoffs(lowest).withinBudget().stream()).toList()
        : systems;
  }

  /** A cutoff that rises keeps within a budget, so only the lowest can take long. */
  SpectrumMethod.Cost cost() {
    return systems.stream()
        .map(this::origin)
        .map(this::cost)
        .reduce(SpectrumMethod.Cost::then)
        .orElseThrow();
  }

  private SpectrumMethod.Cost cost(Origin origin) {
    return new SpectrumMethod.Cost(seconds(origin), heapBytes(origin));
  }

  void check() {
    for (FiniteSystem system : systems) {
      Origin origin = origin(system);
      origin
          .string()
          .ifPresentOrElse(FiniteString::require, () -> system.cost().require(List.of(), 1));
      job.checkRegion(system);
      if (options.has(EvolveCommand.THERMAL)) {
        system.cost().requireThermal();
      }
      if (!fits(origin)) {
        throw new NoRoom(
            calculation.doesNotFit(
                "it needs about "
                    + Numerals.bytes(heapBytes(origin))
                    + " of heap, of which the rows of the output take "
                    + Numerals.bytes(outputBytes())
                    + ", and there are "
                    + Numerals.bytes((double) Runtime.getRuntime().maxMemory())
                    + ". Ask for fewer times or couplings."));
      }
      double seconds = seconds(origin);
      options.refuseIf(
          seconds > PATIENCE && !options.has(TIME),
          EvolveCommand.TIMES,
          "on the "
              + system.shape()
              + " that would take "
              + Numerals.duration(seconds)
              + " of processor time; ask for earlier times or longer Trotter steps, or give"
              + " --time");
    }
    job.checkExport(systems, 0);
  }

  Result forecast() {
    List<JsonObject> rows = new ArrayList<>();

    for (FiniteSystem system : planned()) {
      Origin origin = origin(system);
      rows.add(
          Json.object("size", system.shape().size())
              .with("cutoff", system.cutoff())
              .with("states", Math.rint(origin.size().states()))
              .with(Estimates.fields(cost(origin)))
              .with("fits", fits(origin)));
    }
    return new Estimates(
        calculation,
        rows,
        String.join(" ", rows.get(0).keySet()),
        "Nothing was evolved. The figures are right to a factor of about three.");
  }

  Result run() {
    Optional<TimeBudget> budget =
        resources
            .timeFor(calculation)
            .map(time -> new TimeBudget(Instant.now().plus(time), systems.size()));
    List<EvolveResult.Run> runs = new ArrayList<>();
    while (!systems.isEmpty()) {
      // A system that is done gives its memory back.
      FiniteSystem system = systems.remove(0);
      Optional<Instant> end = budget.map(time -> Instant.now().plus(time.nextShares(1)));
      if (raisesCutoff) {
        runs.addAll(evolveFrom(system, end));
      } else {
        Optional<JsonObject> qubits = job.begin(system, Optional.empty());
        runs.addAll(evolve(system, end));
        runs.get(runs.size() - 1).fields().with("qubits", qubits);
      }
    }
    return new EvolveResult(calculation, runs);
  }

  /**
   * A higher cutoff that the time cuts short is dropped. The export must wait until the cutoff is
   * known.
   */
  private List<EvolveResult.Run> evolveFrom(FiniteSystem lowest, Optional<Instant> end) {
    List<List<EvolveResult.Run>> byCutoff =
        cutoffs(lowest)
            .climb(
                system ->
                    Optional.of(evolve(system, end))
                        .filter(
                            runs ->
                                system.equals(lowest)
                                    || runs.stream().allMatch(EvolveResult.Run::isComplete)),
                solved -> atHighestCutoff(solved).stream().allMatch(EvolveResult.Run::isSettled));
    List<EvolveResult.Run> runs = atHighestCutoff(byCutoff);
    if (options.has(FiniteOptions.EXPORT)) {
      job.begin(lowest.withCutoff(runs.get(0).cutoff()), Optional.empty());
    }
    return runs;
  }

  private static List<EvolveResult.Run> atHighestCutoff(List<List<EvolveResult.Run>> byCutoff) {
    List<EvolveResult.Run> runs = new ArrayList<>();
    while (runs.size() < byCutoff.get(0).size()) {
      runs.add(
          EvolveResult.Run.atHighestCutoff(
              Json.list(byCutoff, ofCutoff -> ofCutoff.get(runs.size()))));
    }
    return runs;
  }

  private List<EvolveResult.Run> evolve(FiniteSystem system, Optional<Instant> end) {
    Optional<TimeBudget> budget = end.map(instant -> new TimeBudget(instant, trajectories()));
    Supplier<Instant> deadline =
        () -> budget.map(time -> Instant.now().plus(time.nextShares(1))).orElse(Instant.MAX);
    List<Double> given = options.get(EvolveCommand.TIMES);
    List<Double> times = Json.list(given, time -> unit * time);
    Origin origin = origin(system);
    JsonObject fields =
        job.fields(system)
            .with("states", origin.string().map(FiniteString::states).orElseGet(system::states))
            .with(job.names(system, false));
    List<EvolveResult.Run> runs = new ArrayList<>();
    for (Coupling coupling : calculation.couplings()) {
      Quench quench = origin.quench(coupling);
      Trajectory exact = Trajectory.of(given, quench.exact(times, deadline.get()), unit);
      Optional<Trajectory> trotter =
          options
              .get(EvolveCommand.TROTTER)
              .map(
                  step ->
                      Trajectory.of(
                          given, quench.trotter(times, unit * step, deadline.get()), unit));
      Optional<Readings> thermal =
          options.has(EvolveCommand.THERMAL)
              ? Optional.of(origin.thermal(coupling, quench).orElse(Readings.NONE).times(unit))
              : Optional.empty();
      runs.add(
          new EvolveResult.Run(
              system.shape(),
              system.cutoff(),
              fields,
              system.geometry(),
              coupling,
              exact,
              trotter,
              thermal));
    }
    return runs;
  }
}
