package org.glueball.launcher.spectrum;

import static org.glueball.launcher.option.OutputOptions.AGAINST;
import static org.glueball.launcher.option.QuantityOptions.PATH;
import static org.glueball.launcher.option.QuantityOptions.SECTOR;
import static org.glueball.launcher.option.QuantityOptions.VECTORS;
import static org.glueball.launcher.option.SamplingOptions.PRECISION;
import static org.glueball.launcher.option.SamplingOptions.SEED;
import static org.glueball.launcher.option.SamplingOptions.TIME;
import static org.glueball.launcher.option.TruncationOptions.ELEMENTS;
import static org.glueball.launcher.option.TruncationOptions.ORDER;
import static org.glueball.launcher.option.TruncationOptions.SOLVER;
import static org.glueball.launcher.option.TruncationOptions.TRUNCATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.TableWork;
import org.glueball.engine.Elements;
import org.glueball.engine.Truncation;
import org.glueball.launcher.command.CalculationCommand;
import org.glueball.launcher.command.Work;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Methods;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.job.SolverChoice;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.TheoryOptions;
import org.glueball.method.CoupledClusterMethod;
import org.glueball.method.Point;
import org.glueball.method.Question;
import org.glueball.method.Results;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.precision.PrecisionRequest;
import org.glueball.result.Estimates;
import org.glueball.result.Result;
import org.glueball.sampling.Effort;
import org.glueball.theory.Numerals;

/**
 * A command that solves at a fixed order, or else to the precision of {@code --precision} by either
 * method.
 */
public abstract class OrderOrPrecisionCommand extends CalculationCommand {
  protected OrderOrPrecisionCommand(
      String name, String description, String example, List<Option<?>> own) {
    super(name, description, example, own);
  }

  /**
   * Returns the result of a fixed order, beside the simulation of {@code --against} if there is
   * one.
   */
  protected abstract Result present(
      Calculation calculation, Results<Spectrum> results, Optional<StoredSimulation> against);

  @Override
  protected void check(Options options) {
    String fixed = "this goes with a fixed order, and --precision chooses its own";
    for (Option<?> option : List.of(ORDER, TRUNCATION, PATH, VECTORS, AGAINST)) {
      options.refuseIf(options.has(PRECISION) && options.has(option), option, fixed);
    }
    options.refuseIf(
        options.has(PRECISION) && options.get(ELEMENTS) != Elements.SITES, ELEMENTS, fixed);
    for (Option<?> option : List.of(SEED, TIME)) {
      options.refuseIf(
          options.has(option) && !options.has(PRECISION), option, "this goes with --precision");
    }
    options.refuseIf(
        options.get(SOLVER).size() > 1, SOLVER, "only compare takes several strategies");
  }

  @Override
  protected String method(Options options, int order) {
    return options.has(PRECISION)
        ? "to a precision of " + Numerals.plain(options.get(PRECISION))
        : super.method(options, order);
  }

  @Override
  protected Work prepare(Calculation calculation, Resources resources) {
    if (calculation.options().has(PRECISION)) {
      PrecisionRequest request = request(calculation, resources);
      return new Work(
          () -> {},
          () -> Work.UNKNOWN_COST,
          () -> forecast(calculation, request),
          () -> refine(calculation, resources, request));
    }
    Methods methods = new Methods(calculation, resources);
    CoupledClusterMethod method = methods.coupledCluster(calculation.truncation());
    TableWork tables = TableWork.ofSpectrum(calculation.question(), calculation.truncation());
    return new Work(
        () -> methods.require(method, SOLVER),
        () -> method.forecast(calculation.question()),
        Work.forecast(calculation, resources, tables),
        () -> solve(calculation, method));
  }

  /**
   * A simulation to compare with adds its couplings to the job's, or stands in for the default
   * ones.
   */
  private Result solve(Calculation calculation, CoupledClusterMethod method) {
    Optional<StoredSimulation> stored = SimulationFile.of(calculation);
    Question question =
        calculation
            .question()
            .at(
                stored
                    .map(simulation -> SimulationFile.couplings(simulation, calculation))
                    .orElse(calculation.couplings()));
    Options options = calculation.options();
    Results<Spectrum> results = options.blaming(SOLVER, () -> method.compute(question));
    int solved = (int) results.points().stream().takeWhile(Point::isOk).count();
    boolean byDefault = stored.isEmpty() && !options.has(TheoryOptions.couplingOption(options));
    if (!byDefault || solved == 0 || solved == results.points().size()) {
      return present(calculation, results, stored);
    }
    // The default couplings are the program's choice, so they end where the branch does.
    Question shorter = question.at(question.couplings().subList(0, solved));
    return present(
        calculation.asking(shorter),
        CoupledClusterMethod.results(shorter, results.details().first(solved)),
        stored);
  }

  private static PrecisionRequest request(Calculation calculation, Resources resources) {
    Options options = calculation.options();
    SolverChoice solver = calculation.solvers().get(0);
    PrecisionRequest request =
        new PrecisionRequest(calculation.theory(), options.get(PRECISION), solver.strategy())
            .with(solver.settings())
            .with(resources.build())
            .runningOn(resources.chains())
            .seed(options.get(SEED))
            .loops(calculation.question().loops())
            .potential(calculation.question().distances());
    return options.has(SECTOR)
        ? request.levels(calculation.levels())
        : request.lowestOf(calculation.levels());
  }

  private static Result forecast(Calculation calculation, PrecisionRequest request) {
    List<JsonObject> rows = new ArrayList<>();

    for (PrecisionRequest.Prospects one : request.forecast(calculation.couplings())) {
      Truncation first = one.truncation();
      rows.add(
          Json.object("x", one.coupling().x())
              .with("truncation", first.kind())
              .with("order", first.order())
              .with("seconds", one.simulation().map(Effort::processorSeconds)));
    }
    return new Estimates(
        calculation,
        rows,
        "x truncation order seconds",
        "Nothing was solved. The order rises from this one while that promises to be the cheaper"
            + " way. The time is the processor time of the path integral, before its pilot.");
  }

  /** Announces the forecast, and then computes. */
  private static Result refine(
      Calculation calculation, Resources resources, PrecisionRequest request) {
    List<PrecisionRequest.Prospects> prospects = request.forecast(calculation.couplings());
    double seconds =
        prospects.stream()
            .flatMap(one -> one.simulation().stream())
            .mapToDouble(Effort::processorSeconds)
            .max()
            .orElse(0);
    String simulation =
        "; where no order is enough, the path integral may take "
            + Numerals.duration(seconds)
            + " of processor time for a coupling, or more if its pilot asks for a larger lattice";
    resources
        .notices()
        .accept("starting at " + prospects.get(0).truncation() + (seconds == 0 ? "" : simulation));
    resources.timeFor(calculation).ifPresent(request::within);
    return new PreciseResult(calculation, request.results(calculation.couplings()));
  }
}
