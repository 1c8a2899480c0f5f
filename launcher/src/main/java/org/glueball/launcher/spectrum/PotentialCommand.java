package org.glueball.launcher.spectrum;

import static org.glueball.launcher.option.OutputOptions.AGAINST;
import static org.glueball.launcher.option.OutputOptions.DETAIL;
import static org.glueball.launcher.option.OutputOptions.SPARK;
import static org.glueball.launcher.option.QuantityOptions.DISTANCE;
import static org.glueball.launcher.option.SamplingOptions.PRECISION;
import static org.glueball.launcher.option.SamplingOptions.SEED;
import static org.glueball.launcher.option.SamplingOptions.TIME;
import static org.glueball.launcher.option.TheoryOptions.CHARGES;
import static org.glueball.launcher.option.TheoryOptions.WEIGHT;
import static org.glueball.launcher.option.TheoryOptions.X;
import static org.glueball.launcher.option.TruncationOptions.ORDER;
import static org.glueball.launcher.option.TruncationOptions.SET;
import static org.glueball.launcher.option.TruncationOptions.SOLVER;
import static org.glueball.launcher.option.TruncationOptions.TRUNCATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Spectrum;
import org.glueball.engine.Theory;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.QuantityOptions;
import org.glueball.method.Observable;
import org.glueball.method.Results;
import org.glueball.result.Result;

/** The command {@code potential}. */
public final class PotentialCommand extends OrderOrPrecisionCommand {
  public PotentialCommand() {
    super(
        "potential",
        "The potential and the force between a static quark and antiquark.",
        "potential --group su3 --order 5 --x 0.5,1 --distance 1:4",
        List.of(
            WEIGHT,
            ORDER,
            TRUNCATION,
            X,
            DISTANCE.orElse("1:4"),
            CHARGES,
            AGAINST,
            PRECISION,
            DETAIL,
            SEED,
            TIME,
            SOLVER,
            SET,
            SPARK));
  }

  @Override
  protected LevelChoice levels(Options options, Theory theory) {
    return QuantityOptions.levels(options, theory, true);
  }

  @Override
  protected Result present(
      Calculation calculation, Results<Spectrum> results, Optional<StoredSimulation> stored) {
    List<Observable> compared = new ArrayList<>();
    List<Integer> distances = calculation.question().distances();
    for (int distance : distances) {
      compared.add(new Observable.Potential(distance));
      if (distances.contains(distance + 1)) {
        compared.add(new Observable.Force(distance));
      }
    }
    return new PotentialResult(
        calculation,
        results,
        stored.map(simulation -> simulation.beside(results.points(), compared)));
  }
}
