package org.glueball.launcher.precise;

import java.util.List;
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

  private PrecisionCommand() {}

  /** Solves and simulates nothing. */
  public static Result predict(Calculation calculation, Resources resources) {
    return new ProspectsResult(
        calculation, request(calculation, resources).forecast(calculation.couplings()));
  }

  /** Announces the forecast, and then computes. */
  public static Result run(Calculation calculation, Resources resources) {
    PrecisionRequest request = request(calculation, resources);
    resources.notices().accept(forecast(request.forecast(calculation.couplings())));
    resources
        .time()
        .ifPresent(time -> request.within(time.nextShares(calculation.couplings().size())));
    return new PreciseResult(calculation, request.compute(calculation.couplings()));
  }

  private static String forecast(List<PrecisionRequest.Prospects> prospects) {
    double seconds =
        prospects.stream()
            .flatMap(one -> one.simulation().stream())
            .mapToDouble(Effort::processorSeconds)
            .max()
            .orElse(0);
    return "starting at "
        + prospects.get(0).truncation()
        + (seconds == 0
            ? ""
            : "; where no order is enough, the path integral may take "
                + Numerals.duration(seconds)
                + " of processor time for a coupling, or more if its pilot asks for a larger"
                + " lattice");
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
