package org.glueball.launcher.simulate;

import static org.glueball.launcher.option.OutputOptions.DATA;
import static org.glueball.launcher.option.OutputOptions.SPARK;
import static org.glueball.launcher.option.QuantityOptions.DISTANCE;
import static org.glueball.launcher.option.QuantityOptions.LEVELS;
import static org.glueball.launcher.option.QuantityOptions.LOOP;
import static org.glueball.launcher.option.QuantityOptions.MOMENTUM;
import static org.glueball.launcher.option.QuantityOptions.PATH;
import static org.glueball.launcher.option.QuantityOptions.PATH_STEPS;
import static org.glueball.launcher.option.QuantityOptions.SECTOR;
import static org.glueball.launcher.option.SamplingOptions.CHAINS;
import static org.glueball.launcher.option.SamplingOptions.PRECISION;
import static org.glueball.launcher.option.SamplingOptions.SEED;
import static org.glueball.launcher.option.SamplingOptions.SIZE;
import static org.glueball.launcher.option.SamplingOptions.SLICES;
import static org.glueball.launcher.option.SamplingOptions.STEP;
import static org.glueball.launcher.option.SamplingOptions.TIME;
import static org.glueball.launcher.option.TheoryOptions.CHARGES;
import static org.glueball.launcher.option.TheoryOptions.WEIGHT;
import static org.glueball.launcher.option.TheoryOptions.X;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.engine.Theory;
import org.glueball.launcher.command.CalculationCommand;
import org.glueball.launcher.command.Work;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Methods;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.limit.ContinuumSpectrum;
import org.glueball.method.PathIntegralMethod;
import org.glueball.method.Results;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.result.Estimates;
import org.glueball.result.Result;
import org.glueball.sampling.Effort;
import org.glueball.sampling.SimulationRequest;
import org.glueball.theory.RunContext;

/** The command {@code simulate}. */
public final class SimulateCommand extends CalculationCommand {
  private static final Option<Integer> SEVERAL_LEVELS =
      LEVELS.recordedIf(options -> options.get(LEVELS) > 1);

  public SimulateCommand() {
    super(
        "simulate",
        "Energy, plaquette and gaps from the path integral, at any coupling and temperature.",
        "simulate --x 2 --sector 0++ --precision 0.02",
        List.of(
            WEIGHT,
            X,
            SECTOR,
            SEVERAL_LEVELS,
            MOMENTUM,
            PATH,
            PATH_STEPS,
            Temperatures.OPTION,
            LOOP,
            DISTANCE,
            CHARGES,
            PRECISION.alwaysRecorded(),
            SEED.alwaysRecorded(),
            SIZE,
            STEP,
            SLICES,
            CHAINS,
            TIME,
            DATA,
            ConfigurationFiles.FOLDER,
            ConfigurationFiles.COUNT,
            SPARK));
  }

  @Override
  protected String method(Options options, int order) {
    return "path integral";
  }

  @Override
  protected List<Double> defaultCouplings(Options options, Theory theory) {
    return oneCoupling(theory);
  }

  @Override
  protected void check(Options options) {
    options.refuseIf(
        options.has(ConfigurationFiles.COUNT) && !options.has(ConfigurationFiles.FOLDER),
        ConfigurationFiles.COUNT,
        "there is nothing to count without --configurations");
    for (Option<?> option : List.of(DATA, ConfigurationFiles.FOLDER)) {
      options.refuseIf(
          options.has(Temperatures.OPTION) && options.has(option),
          option,
          "this holds no run of --temperature; for a hot lattice fix --step and --slices, whose"
              + " product is 1/T");
    }
  }

  @Override
  protected Work prepare(Calculation calculation, Resources resources) {
    Options options = calculation.options();
    Methods methods = new Methods(calculation, resources);
    Function<Optional<Duration>, PathIntegralMethod> within =
        time -> methods.pathIntegral(options.get(SIZE), time);
    PathIntegralMethod method = within.apply(options.get(TIME));
    Runnable check =
        () -> {
          methods.require(method, options.has(SIZE) || !options.has(MOMENTUM) ? SIZE : MOMENTUM);
          options
              .get(ConfigurationFiles.FOLDER)
              .ifPresent(folder -> new ConfigurationFiles(calculation, method).check());
        };
    if (!options.has(Temperatures.OPTION)) {
      return new Work(
          check,
          () -> method.forecast(calculation.question()),
          () -> forecast(calculation, resources, method),
          () -> simulate(calculation, within.apply(resources.timeFor(calculation))));
    }
    boolean coldToo =
        Stream.of(SECTOR, LEVELS, MOMENTUM, PATH, LOOP, DISTANCE).anyMatch(options::has);
    ThermalJob hot = new ThermalJob(calculation, method);
    Runnable checkBoth =
        () -> {
          if (coldToo) {
            check.run();
          }
          hot.check();
        };
    return new Work(
        checkBoth,
        hot::cost,
        hot::forecast,
        () -> {
          Optional<Duration> time =
              resources.timeFor(calculation).map(whole -> whole.dividedBy(coldToo ? 2 : 1));
          Optional<SimulationResult> cold =
              coldToo ? Optional.of(simulate(calculation, within.apply(time))) : Optional.empty();
          return new ThermalResult(
              calculation, new ThermalJob(calculation, within.apply(time)).run(), cold);
        });
  }

  private static SimulationResult simulate(Calculation calculation, PathIntegralMethod method) {
    Results<PathIntegralMethod.Runs> found = method.compute(calculation.question());
    List<String> problems = new ArrayList<>(found.problems());
    if (calculation.options().has(ConfigurationFiles.FOLDER)) {
      found
          .details()
          .points()
          .values()
          .forEach(
              point ->
                  new ConfigurationFiles(calculation, method)
                      .write(point)
                      .ifPresent(problems::add));
    }
    return new SimulationResult(
        calculation,
        new Results<>(found.points(), found.warnings(), problems, found.details()),
        ContinuumSpectrum.of(calculation.theory(), found.points()));
  }

  /** Estimates the effort from a pilot, which is not stored. */
  private static Result forecast(
      Calculation calculation, Resources resources, PathIntegralMethod method) {
    SimulationRequest request =
        method
            .request(calculation.question())
            .with(new RunContext.Plain(Optional.empty(), resources.progress()));
    List<JsonObject> rows = new ArrayList<>();

    for (Coupling coupling : calculation.couplings()) {
      Effort effort = request.forecast(coupling);
      rows.add(
          Json.object("x", coupling.x())
              .with("size", effort.size())
              .with("slices", effort.slices())
              .with("steps", effort.steps())
              .with("memoryBytes", Math.rint(effort.heapBytes()))
              .with("processorSeconds", Math.ceil(effort.processorSeconds())));
    }
    return new Estimates(
        calculation,
        rows,
        "x size slices memoryBytes processorSeconds",
        "Only a short pilot was run. The time is right to a factor of about three, and the memory"
            + " is an upper bound.");
  }
}
