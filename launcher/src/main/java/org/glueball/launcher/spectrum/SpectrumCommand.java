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
import static org.glueball.launcher.option.TruncationOptions.TRUNCATION;

import java.util.List;
import java.util.Optional;
import org.glueball.analysis.ScalingWindow;
import org.glueball.analysis.Spectrum;
import org.glueball.launcher.job.Calculation;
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
            TRUNCATION,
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
            SEED,
            TIME,
            SOLVER,
            SET,
            ELEMENTS,
            SPARK));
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
