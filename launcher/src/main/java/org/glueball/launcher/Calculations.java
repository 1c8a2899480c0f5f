package org.glueball.launcher;

import java.util.List;
import org.glueball.launcher.basis.BasisResult;
import org.glueball.launcher.compare.ComparisonResult;
import org.glueball.launcher.diagonalise.DiagonaliseCommand;
import org.glueball.launcher.dmap.DmapResult;
import org.glueball.launcher.job.Budget;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Command;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.potential.PotentialResult;
import org.glueball.launcher.precise.PrecisionCommand;
import org.glueball.launcher.result.DryRun;
import org.glueball.launcher.result.Result;
import org.glueball.launcher.result.Sweep;
import org.glueball.launcher.series.SeriesResult;
import org.glueball.launcher.simulate.SimulateCommand;
import org.glueball.launcher.spectrum.SpectrumResult;

/** Hands each calculation of a job to its command. */
final class Calculations {
  private Calculations() {}

  /** Checks all combinations before it computes any. */
  static Result run(List<Calculation> calculations, Resources resources) {
    boolean dryRun = resources.environment().dryRun();
    if (!dryRun) {
      calculations.forEach(calculation -> require(calculation, resources));
    }
    List<Result> results =
        calculations.stream()
            .map(
                calculation ->
                    dryRun ? predict(calculation, resources) : calculate(calculation, resources))
            .toList();
    return results.size() == 1 ? results.get(0) : new Sweep(calculations, results);
  }

  private static void require(Calculation calculation, Resources resources) {
    if (calculation.job().choosesMethod()) {
      return;
    }
    if (calculation.job().command() == Command.SIMULATE) {
      SimulateCommand.require(calculation, resources);
    } else if (calculation.job().command() == Command.DIAGONALISE) {
      new DiagonaliseCommand(calculation, resources).require();
    } else {
      new Budget(calculation, resources, false).require();
    }
  }

  private static Result predict(Calculation calculation, Resources resources) {
    if (calculation.job().choosesMethod()) {
      return PrecisionCommand.predict(calculation, resources);
    }
    return switch (calculation.job().command()) {
      case SIMULATE -> SimulateCommand.predict(calculation, resources);
      case DIAGONALISE -> new DiagonaliseCommand(calculation, resources).predict();
      default -> new DryRun(calculation, new Budget(calculation, resources, true));
    };
  }

  private static Result calculate(Calculation calculation, Resources resources) {
    if (calculation.job().choosesMethod()) {
      return PrecisionCommand.run(calculation, resources);
    }
    return switch (calculation.job().command()) {
      case SPECTRUM -> SpectrumResult.compute(calculation, resources);
      case SERIES -> new SeriesResult(calculation, resources);
      case POTENTIAL -> PotentialResult.compute(calculation, resources);
      case SIMULATE -> SimulateCommand.run(calculation, resources);
      case DIAGONALISE -> new DiagonaliseCommand(calculation, resources).run();
      case BASIS -> new BasisResult(calculation, resources.environment().report().isPresent());
      case DMAP -> new DmapResult(calculation);
      case COMPARE -> new ComparisonResult(calculation, resources);
      case RUN, PLUGINS, CACHE ->
          throw new IllegalStateException(calculation.job().command() + " is no calculation");
    };
  }
}
