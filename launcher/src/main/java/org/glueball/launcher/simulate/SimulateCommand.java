package org.glueball.launcher.simulate;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.glueball.analysis.Coupling;
import org.glueball.engine.BuildOptions;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Job;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.job.SamplingChoice;
import org.glueball.launcher.job.TimeBudget;
import org.glueball.launcher.result.Result;
import org.glueball.sampling.OutOfReach;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.sampling.SimulationRequest;

/** Turns a calculation into a request for the path integral. */
public final class SimulateCommand {
  private static final Duration PATIENCE = Duration.ofDays(2);

  /** What a cluster is taken to be worth, in threads. */
  private static final int CLUSTER = 100;

  private SimulateCommand() {}

  /** Refuses at once what cannot be met. */
  public static void require(Calculation calculation, Resources resources) {
    SimulationRequest request = request(calculation, resources);
    calculation
        .job()
        .options()
        .check(Option.SIZE, () -> calculation.couplings().forEach(request::check));
  }

  /** Estimates the effort from a pilot, which is not stored. */
  public static Result predict(Calculation calculation, Resources resources) {
    return new EffortResult(
        calculation,
        calculation.couplings().stream()
            .map(
                request(calculation, resources)
                        .with(BuildOptions.defaults().reportingTo(resources.progress()))
                    ::forecast)
            .toList());
  }

  /** Simulates each coupling. One that turns out to be out of reach does not cost the others. */
  public static Result run(Calculation calculation, Resources resources) {
    SimulationRequest request = request(calculation, resources);
    Map<Coupling, SimulatedPoint> points = new HashMap<>();
    Map<Coupling, String> failures = new LinkedHashMap<>();
    for (Coupling coupling : calculation.couplings().stream().distinct().toList()) {
      resources.time().map(TimeBudget::nextShare).ifPresent(request::within);
      try {
        points.put(coupling, request.run(coupling));
      } catch (OutOfReach e) {
        failures.put(coupling, String.valueOf(e.getMessage()));
      }
    }
    return new SimulationResult(calculation, points, failures);
  }

  private static SimulationRequest request(Calculation calculation, Resources resources) {
    Job job = calculation.job();
    SamplingChoice choice = job.sampling();
    SimulationRequest request =
        new SimulationRequest(calculation.theory())
            .sectors(calculation.levels().sectors())
            .levels(job.levels())
            .precision(choice.precision())
            .seed(choice.seed())
            .with(resources.build())
            .runningOn(resources.chains())
            .atMost(
                PATIENCE.multipliedBy(
                    resources.environment().spark().isPresent()
                        ? CLUSTER
                        : Math.max(2, Runtime.getRuntime().availableProcessors())));
    job.options().blaming(Option.LOOP, () -> request.loops(job.loops()));
    job.options().blaming(Option.DISTANCE, () -> request.potential(job.distances()));
    choice.size().ifPresent(request::size);
    choice.step().ifPresent(request::step);
    job.options().check(Option.SLICES, () -> choice.slices().ifPresent(request::slices));
    choice.chains().ifPresent(request::chains);
    choice.time().ifPresent(request::within);
    resources.environment().data().ifPresent(file -> request.keepingBins());
    return request;
  }
}
