package org.glueball.launcher.evolve;

import static org.glueball.launcher.option.SamplingOptions.TIME;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Numerals;
import org.glueball.finite.FiniteSize;
import org.glueball.finite.FiniteString;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.Quench;
import org.glueball.launcher.exact.FiniteJob;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Methods;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.job.TimeBudget;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.TheoryOptions;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.result.Estimates;
import org.glueball.result.Result;
import org.glueball.result.finite.EvolveResult;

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

  /** The coefficient of E^2, by which a time of the job is one in units of 1/H. */
  private final double unit;

  /** Where the quenches of one system start. */
  private record Origin(FiniteSystem system, Optional<FiniteString> string) {
    Quench quench(Coupling coupling) {
      return string
          .map(one -> one.quench(coupling.x()))
          .orElseGet(() -> system.quench(coupling.x()));
    }
  }

  Evolution(Calculation calculation, Resources resources) {
    this.calculation = calculation;
    this.resources = resources;
    options = calculation.options();
    job = new FiniteJob(calculation, resources);
    systems = new Methods(calculation, resources).finiteSystems();
    unit = TheoryOptions.unit(options).orElse(1.0);
  }

  private Origin origin(FiniteSystem system) {
    return new Origin(system, job.strings(system).stream().findFirst());
  }

  private double seconds(Origin origin) {
    double last = unit * Collections.max(options.get(EvolveCommand.TIMES));
    Optional<Double> step = options.get(EvolveCommand.TROTTER).map(length -> unit * length);
    return origin.system().couplingSeconds()
        + calculation.couplings().stream()
            .mapToDouble(coupling -> origin.quench(coupling).seconds(last, step))
            .sum();
  }

  void check() {
    for (FiniteSystem system : systems) {
      Origin origin = origin(system);
      origin.string().ifPresentOrElse(FiniteString::require, () -> system.require(List.of(), 1));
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
    Grid grid = new Grid("lattice", "cutoff", "states", "memory", "processor time", "fits");
    for (FiniteSystem system : systems) {
      Origin origin = origin(system);
      FiniteSize size = origin.string().map(FiniteString::estimate).orElseGet(system::estimate);
      double heap =
          size.heapBytes(1, 1)
              + Quench.bytesOfStates(size, options.get(EvolveCommand.TIMES).size());
      double seconds = seconds(origin);
      rows.add(
          Json.object("size", system.shape().size())
              .with("cutoff", system.cutoff())
              .with("states", Math.rint(size.states()))
              .with("memoryBytes", Math.rint(heap))
              .with("processorSeconds", Math.ceil(seconds))
              .with("fits", size.fits(1, 1)));
      grid.add(
          system.shape(),
          Numerals.digits(system.cutoff(), 5),
          Numerals.digits(size.states(), 2),
          Numerals.bytes(heap),
          Numerals.duration(seconds),
          size.fits(1, 1) ? "yes" : "no");
    }
    Sheet sheet =
        calculation
            .sheet()
            .table("", grid)
            .line("Nothing was evolved. The figures are right to a factor of about three.");
    return new Estimates(calculation, rows, List.copyOf(rows.get(0).keySet()), sheet);
  }

  Result run() {
    Optional<Instant> end = resources.timeFor(calculation).map(Instant.now()::plus);
    int left =
        systems.size()
            * calculation.couplings().size()
            * (options.has(EvolveCommand.TROTTER) ? 2 : 1);
    Optional<TimeBudget> budget = end.map(instant -> new TimeBudget(instant, left));
    Supplier<Instant> deadline =
        () -> budget.map(time -> Instant.now().plus(time.nextShares(1))).orElse(Instant.MAX);
    List<Double> times = Json.list(options.get(EvolveCommand.TIMES), time -> unit * time);
    List<EvolveResult.Run> runs = new ArrayList<>();
    while (!systems.isEmpty()) {
      // A system that is done gives its memory back.
      Origin origin = origin(systems.remove(0));
      FiniteSystem system = origin.system();
      job.begin(system, Optional.empty());
      JsonObject fields =
          job.fields(system)
              .with("states", origin.string().map(FiniteString::states).orElseGet(system::states));
      for (Coupling coupling : calculation.couplings()) {
        Quench quench = origin.quench(coupling);
        List<Quench.Snapshot> exact = inOwnUnits(quench.exact(times, deadline.get()));
        Optional<List<Quench.Snapshot>> trotter =
            options
                .get(EvolveCommand.TROTTER)
                .map(step -> inOwnUnits(quench.trotter(times, unit * step, deadline.get())));
        runs.add(
            new EvolveResult.Run(
                system.shape(), system.cutoff(), fields, coupling, exact, trotter));
      }
    }
    return new EvolveResult(calculation, times.size(), runs);
  }

  private List<Quench.Snapshot> inOwnUnits(List<Quench.Snapshot> snapshots) {
    List<Double> times = options.get(EvolveCommand.TIMES);
    List<Quench.Snapshot> scaled = new ArrayList<>();
    for (Quench.Snapshot one : snapshots) {
      scaled.add(
          new Quench.Snapshot(
              times.get(scaled.size()),
              one.returnProbability(),
              unit * one.electricEnergy(),
              one.plaquette()));
    }
    return scaled;
  }
}
