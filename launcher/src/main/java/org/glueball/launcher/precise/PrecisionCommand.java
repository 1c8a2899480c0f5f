package org.glueball.launcher.precise;

import org.glueball.analysis.Numerals;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Job;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.job.SolverChoice;
import org.glueball.launcher.result.Result;
import org.glueball.precision.PrecisionRequest;
import org.glueball.sampling.Effort;

/** Turns a calculation into a request for a precision. */
public final class PrecisionCommand {
  /** A longer simulation is announced before it starts. */
  private static final double NOTABLE_SECONDS = 60;

  private PrecisionCommand() {}

  /** Solves and simulates nothing. */
  public static Result predict(Calculation calculation, Resources resources) {
    return new ProspectsResult(
        calculation, request(calculation, resources).forecast(calculation.couplings()));
  }

  /** Announces the forecast, and then computes. */
  public static Result run(Calculation calculation, Resources resources) {
    PrecisionRequest request = request(calculation, resources);
    double seconds =
        request.forecast(calculation.couplings()).stream()
            .flatMap(prospects -> prospects.simulation().stream())
            .mapToDouble(Effort::processorSeconds)
            .sum();
    if (seconds > NOTABLE_SECONDS) {
      resources
          .warnings()
          .accept(
              "the orders are tried first; if none is enough, the path integral takes "
                  + Numerals.duration(seconds)
                  + " of processor time or more");
    }
    resources
        .time()
        .ifPresent(time -> request.within(time.nextShares(calculation.couplings().size())));
    return new PreciseResult(calculation, request.compute(calculation.couplings()));
  }

  private static PrecisionRequest request(Calculation calculation, Resources resources) {
    Job job = calculation.job();
    SolverChoice solver = calculation.solvers().get(0);
    PrecisionRequest request =
        new PrecisionRequest(calculation.theory(), job.sampling().precision(), solver.strategy())
            .with(solver.settings())
            .with(resources.build())
            .runningOn(resources.chains())
            .seed(job.sampling().seed())
            .loops(job.loops())
            .potential(job.distances());
    return job.sectors().isEmpty()
        ? request.lowestOf(calculation.levels())
        : request.levels(calculation.levels());
  }
}
