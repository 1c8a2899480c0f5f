package org.glueball.launcher.simulate;

import static org.glueball.launcher.option.OutputOptions.DATA;
import static org.glueball.launcher.option.OutputOptions.SPARK;
import static org.glueball.launcher.option.QuantityOptions.DISTANCE;
import static org.glueball.launcher.option.QuantityOptions.LEVELS;
import static org.glueball.launcher.option.QuantityOptions.LOOP;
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

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        "Energy, plaquette and gaps from the path integral, at any coupling.",
        "simulate --x 2 --sector 0++ --precision 0.02",
        List.of(
            WEIGHT,
            X,
            SECTOR,
            SEVERAL_LEVELS,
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
  protected Work prepare(Calculation calculation, Resources resources) {
    Methods methods = new Methods(calculation, resources);
    Optional<Integer> size = calculation.options().get(SIZE);
    PathIntegralMethod method = methods.pathIntegral(size, calculation.options().get(TIME));

    return new Work(
        () -> methods.require(method, SIZE),
        () -> method.forecast(calculation.question()),
        () -> forecast(calculation, resources, method),
        () -> simulate(calculation, methods.pathIntegral(size, resources.timeFor(calculation))));
  }

  private static Result simulate(Calculation calculation, PathIntegralMethod method) {
    Results<PathIntegralMethod.Runs> results = method.compute(calculation.question());
    return new SimulationResult(
        calculation, results, ContinuumSpectrum.of(calculation.theory(), results.points()));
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
