package org.glueball.launcher.compare;

import static org.glueball.launcher.option.FiniteOptions.BOUNDARY;
import static org.glueball.launcher.option.FiniteOptions.CUTOFF;
import static org.glueball.launcher.option.FiniteOptions.OPEN;
import static org.glueball.launcher.option.FiniteOptions.SIZES;
import static org.glueball.launcher.option.OutputOptions.SPARK;
import static org.glueball.launcher.option.QuantityOptions.DISTANCE;
import static org.glueball.launcher.option.QuantityOptions.LEVELS;
import static org.glueball.launcher.option.QuantityOptions.LOOP;
import static org.glueball.launcher.option.QuantityOptions.MOMENTUM;
import static org.glueball.launcher.option.QuantityOptions.SECTOR;
import static org.glueball.launcher.option.SamplingOptions.CHAINS;
import static org.glueball.launcher.option.SamplingOptions.PRECISION;
import static org.glueball.launcher.option.SamplingOptions.SEED;
import static org.glueball.launcher.option.SamplingOptions.SLICES;
import static org.glueball.launcher.option.SamplingOptions.STEP;
import static org.glueball.launcher.option.SamplingOptions.TIME;
import static org.glueball.launcher.option.TheoryOptions.CHARGES;
import static org.glueball.launcher.option.TheoryOptions.WEIGHT;
import static org.glueball.launcher.option.TheoryOptions.X;
import static org.glueball.launcher.option.TruncationOptions.ELEMENTS;
import static org.glueball.launcher.option.TruncationOptions.ORDER;
import static org.glueball.launcher.option.TruncationOptions.SET;
import static org.glueball.launcher.option.TruncationOptions.SOLVER;

import java.util.List;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.TableWork;
import org.glueball.engine.Theory;
import org.glueball.launcher.command.CalculationCommand;
import org.glueball.launcher.command.Work;
import org.glueball.launcher.host.Catalogue;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.option.MethodOptions;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.QuantityOptions;
import org.glueball.launcher.option.TruncationOptions;
import org.glueball.method.ExactMethod;
import org.glueball.method.PathIntegralMethod;
import org.glueball.smeared.SmearedMethod;

/** The command {@code compare}, for solver strategies or for methods. */
public final class CompareCommand extends CalculationCommand {
  private static final Option<List<String>> METHOD = MethodOptions.METHOD;

  public CompareCommand() {
    super(
        "compare",
        "One job on several solver strategies or methods, side by side.",
        "compare --x 0.5 --method coupled-cluster,path-integral,exact --size 3 --cutoff j=1",
        List.of(
            WEIGHT,
            ORDER,
            TruncationOptions.ANY_TRUNCATION,
            X,
            SECTOR,
            LEVELS,
            MOMENTUM,
            SOLVER,
            SET,
            ELEMENTS,
            METHOD,
            LOOP,
            DISTANCE,
            CHARGES,
            PRECISION,
            SEED,
            SIZES,
            OPEN,
            BOUNDARY,
            CUTOFF.recordedIf(options -> options.get(METHOD).contains(ExactMethod.NAME)),
            STEP,
            SLICES,
            CHAINS,
            TIME,
            SPARK));
  }

  @Override
  protected void check(Options options) {
    List<String> methods = options.get(METHOD);
    boolean samples = methods.contains(PathIntegralMethod.NAME);
    boolean exact = methods.contains(ExactMethod.NAME);
    refuseUnless(!methods.isEmpty(), options, "", List.of(LOOP, DISTANCE));
    options.refuseIf(
        !methods.isEmpty() && TruncationOptions.isSmeared(options),
        TruncationOptions.ANY_TRUNCATION,
        "with --method, name smeared among the methods");
    boolean smeared = methods.contains(SmearedMethod.NAME) || TruncationOptions.isSmeared(options);
    refuseUnless(samples, options, " path-integral", List.of(PRECISION, STEP, SLICES, CHAINS));
    refuseUnless(samples || smeared, options, " path-integral or smeared", List.of(SEED, TIME));
    refuseUnless(exact, options, " exact", List.of(OPEN, BOUNDARY, CUTOFF));
    refuseUnless(
        samples || smeared || exact, options, " path-integral, smeared or exact", List.of(SIZES));
    for (Option<List<String>> option : List.of(SOLVER, SIZES, CUTOFF)) {
      options.refuseIf(
          !methods.isEmpty() && options.get(option).size() > 1,
          option,
          "with --method it takes one value");
    }
  }

  private static void refuseUnless(
      boolean allowed, Options options, String method, List<Option<?>> refused) {
    refused.forEach(
        option ->
            options.refuseIf(
                !allowed && options.has(option), option, "this goes with --method" + method));
  }

  @Override
  protected String method(Options options, int order) {
    return options.has(METHOD) ? "methods side by side" : super.method(options, order);
  }

  @Override
  protected LevelChoice levels(Options options, Theory theory) {
    return QuantityOptions.levels(options, theory, true);
  }

  @Override
  protected List<Double> defaultCouplings(Options options, Theory theory) {
    return options.has(METHOD) ? oneCoupling(theory) : super.defaultCouplings(options, theory);
  }

  @Override
  protected List<Installed> defaultSolvers(Options options, Catalogue catalogue) {
    return options.has(METHOD)
        ? super.defaultSolvers(options, catalogue)
        : catalogue.all(Installed.Kind.SOLVER);
  }

  @Override
  protected boolean logsProgress(Options options) {
    return options.has(METHOD) || TruncationOptions.isSmeared(options);
  }

  @Override
  protected Work prepare(Calculation calculation, Resources resources) {
    if (calculation.options().has(METHOD)) {
      MethodRuns runs = new MethodRuns(calculation, resources);
      return new Work(() -> runs.check(METHOD), runs::cost, runs::forecast, runs::run);
    }
    if (TruncationOptions.isSmeared(calculation.options())) {
      return SmearedComparison.work(calculation, resources);
    }
    TableWork tables =
        TableWork.ofSpectrum(calculation.question(), calculation.truncation())
            .by(calculation.solvers().size());
    return Work.ofTables(
        calculation, resources, tables, () -> new ComparisonResult(calculation, resources));
  }
}
