package org.glueball.launcher.spectrum;

import static org.glueball.launcher.option.OutputOptions.AGAINST;
import static org.glueball.launcher.option.OutputOptions.DETAIL;
import static org.glueball.launcher.option.OutputOptions.SPARK;
import static org.glueball.launcher.option.QuantityOptions.LEVELS;
import static org.glueball.launcher.option.QuantityOptions.LOOP;
import static org.glueball.launcher.option.QuantityOptions.MOMENTUM;
import static org.glueball.launcher.option.QuantityOptions.PATH;
import static org.glueball.launcher.option.QuantityOptions.PATH_STEPS;
import static org.glueball.launcher.option.QuantityOptions.SECTOR;
import static org.glueball.launcher.option.QuantityOptions.VECTORS;
import static org.glueball.launcher.option.SamplingOptions.PRECISION;
import static org.glueball.launcher.option.SamplingOptions.SEED;
import static org.glueball.launcher.option.SamplingOptions.TIME;
import static org.glueball.launcher.option.TheoryOptions.WEIGHT;
import static org.glueball.launcher.option.TheoryOptions.X;
import static org.glueball.launcher.option.TruncationOptions.ELEMENTS;
import static org.glueball.launcher.option.TruncationOptions.ORDER;
import static org.glueball.launcher.option.TruncationOptions.SET;
import static org.glueball.launcher.option.TruncationOptions.SOLVER;

import java.util.List;
import java.util.Optional;
import org.glueball.analysis.ScalingWindow;
import org.glueball.analysis.Spectrum;
import org.glueball.engine.Elements;
import org.glueball.launcher.command.Work;
import org.glueball.launcher.host.Catalogue;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.SamplingOptions;
import org.glueball.launcher.option.TruncationOptions;
import org.glueball.method.Observable;
import org.glueball.method.Results;
import org.glueball.result.Result;

/** The command {@code spectrum}. */
public final class SpectrumCommand extends OrderOrPrecisionCommand {
  public SpectrumCommand() {
    super(
        "spectrum",
        "Vacuum energy, mean plaquette and gaps at each coupling.",
        "spectrum --group su3 --lattice cubic --order 5 --x 0.5,1 --sector 0++",
        List.of(
            WEIGHT,
            ORDER,
            TruncationOptions.ANY_TRUNCATION,
            X,
            SECTOR,
            LEVELS,
            MOMENTUM,
            PATH,
            PATH_STEPS,
            LOOP,
            VECTORS,
            AGAINST,
            PRECISION,
            DETAIL,
            SamplingOptions.SIZE,
            SEED,
            TIME,
            SOLVER,
            SET,
            ELEMENTS,
            SPARK));
  }

  @Override
  protected void check(Options options) {
    if (!TruncationOptions.isSmeared(options)) {
      options.refuseIf(
          options.has(SamplingOptions.SIZE),
          SamplingOptions.SIZE,
          "this goes with --truncation smeared");
      super.check(options);
      return;
    }
    String reason = "this does not go with --truncation smeared";
    for (Option<?> option : List.of(PRECISION, VECTORS, AGAINST)) {
      options.refuseIf(options.has(option), option, reason);
    }
    options.refuseIf(options.get(ELEMENTS) != Elements.SITES, ELEMENTS, reason);
    options.refuseIf(
        options.get(SOLVER).size() > 1, SOLVER, "only compare takes several strategies");
  }

  @Override
  protected List<Installed> defaultSolvers(Options options, Catalogue catalogue) {
    return TruncationOptions.isSmeared(options)
        ? List.of()
        : super.defaultSolvers(options, catalogue);
  }

  @Override
  protected Work prepare(Calculation calculation, Resources resources) {
    return TruncationOptions.isSmeared(calculation.options())
        ? SmearedResult.work(calculation, resources)
        : super.prepare(calculation, resources);
  }

  @Override
  protected Result present(
      Calculation calculation, Results<Spectrum> results, Optional<StoredSimulation> against) {
    Spectrum spectrum = results.details();
    List<Observable> compared = SpectrumResult.vacuumObservables(calculation);
    spectrum.sectorsAtRest().forEach(sector -> compared.add(Observable.Gap.of(sector, 0)));
    Optional<Eigenvectors> vectors =
        calculation.options().has(VECTORS)
            ? Optional.of(new Eigenvectors(spectrum, spectrum.statesAlongScan()))
            : Optional.empty();
    return new SpectrumResult(
        calculation,
        results,
        ScalingWindow.of(spectrum),
        spectrum.emptySectors(),
        vectors,
        against.map(simulation -> simulation.beside(results.points(), compared)));
  }
}
