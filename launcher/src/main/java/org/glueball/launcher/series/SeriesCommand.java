package org.glueball.launcher.series;

import static org.glueball.launcher.option.OutputOptions.SPARK;
import static org.glueball.launcher.option.QuantityOptions.TENSION;
import static org.glueball.launcher.option.TheoryOptions.CHARGES;
import static org.glueball.launcher.option.TheoryOptions.WEIGHT;
import static org.glueball.launcher.option.TheoryOptions.X;
import static org.glueball.launcher.option.TruncationOptions.ELEMENTS;
import static org.glueball.launcher.option.TruncationOptions.EXACT;
import static org.glueball.launcher.option.TruncationOptions.ORDER;
import static org.glueball.launcher.option.TruncationOptions.TRUNCATION;

import java.util.List;
import java.util.Optional;
import org.glueball.analysis.TableWork;
import org.glueball.engine.Elements;
import org.glueball.engine.Series;
import org.glueball.engine.StrongCouplingSeries;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.launcher.command.CalculationCommand;
import org.glueball.launcher.command.Work;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.option.Options;
import org.glueball.result.Result;

/** The command {@code series}. */
public final class SeriesCommand extends CalculationCommand {
  public SeriesCommand() {
    super(
        "series",
        "Strong-coupling series of the energy and of the one-plaquette levels.",
        "series --order 5 --exact --x 0.5",
        List.of(WEIGHT, ORDER, TRUNCATION, X, CHARGES, ELEMENTS, EXACT, TENSION, SPARK));
  }

  @Override
  protected void check(Options options) {
    boolean bySites = options.get(ELEMENTS) == Elements.SITES;
    options.refuseIf(
        options.has(TENSION) && !bySites,
        TENSION,
        "the tension is computed by sites, in double precision");
    options.refuseIf(
        options.has(EXACT) && bySites, ELEMENTS, "exact series are computed by characters");
    options.refuseIf(
        options.has(EXACT) && options.has(SPARK),
        SPARK,
        "exact series are computed on one machine");
  }

  @Override
  protected List<Double> defaultCouplings(Options options, Theory theory) {
    return List.of();
  }

  @Override
  protected Truncation table(Calculation calculation) {
    return new StrongCouplingSeries(calculation.theory()).tableFor(calculation.truncation());
  }

  @Override
  protected Work prepare(Calculation calculation, Resources resources) {
    TableWork tables =
        TableWork.ofSeries(
            calculation.theory(), calculation.truncation(), calculation.options().has(TENSION));
    return Work.ofTables(calculation, resources, tables, () -> expand(calculation, resources));
  }

  private static Result expand(Calculation calculation, Resources resources) {
    StrongCouplingSeries expansion = new StrongCouplingSeries(calculation.theory());
    Options options = calculation.options();
    Series<Number> series =
        options.has(EXACT)
            ? expansion
                .exact(calculation.truncation(), resources.progress())
                .map(Number.class::cast)
            : expansion.of(calculation.truncation(), resources.build()).map(Number.class::cast);
    Optional<List<Double>> tension =
        options.has(TENSION)
            ? Optional.of(
                options.blaming(
                    TENSION, () -> expansion.tension(calculation.order(), resources.build())))
            : Optional.empty();
    return new SeriesResult(calculation, series, tension);
  }
}
