package org.glueball.launcher.job;

import static org.glueball.launcher.option.SamplingOptions.CHAINS;
import static org.glueball.launcher.option.SamplingOptions.PRECISION;
import static org.glueball.launcher.option.SamplingOptions.SEED;
import static org.glueball.launcher.option.SamplingOptions.SLICES;
import static org.glueball.launcher.option.SamplingOptions.STEP;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.glueball.engine.Truncation;
import org.glueball.finite.FiniteSystem;
import org.glueball.input.BadInput;
import org.glueball.input.NoRoom;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.OutputOptions;
import org.glueball.launcher.option.QuantityOptions;
import org.glueball.launcher.option.SamplingOptions;
import org.glueball.method.CoupledClusterMethod;
import org.glueball.method.PathIntegralMethod;
import org.glueball.method.SpectrumMethod;
import org.glueball.sampling.SimulationRequest;
import org.glueball.smeared.SmearedMethod;

/** Sets up the library's methods as the options of a calculation say. */
public record Methods(Calculation calculation, Resources resources) {
  private static final Duration PATIENCE = Duration.ofDays(2);

  /** What a cluster is taken to be worth, in threads. */
  private static final int CLUSTER = 100;

  /** Returns the coupled cluster method with the job's first strategy. */
  public CoupledClusterMethod coupledCluster(Truncation truncation) {
    SolverChoice solver = calculation.solvers().get(0);
    return new CoupledClusterMethod(
        truncation, solver.strategy(), solver.settings(), resources.build());
  }

  /** Returns the path integral on a size, or on one of its choice. */
  public PathIntegralMethod pathIntegral(Optional<Integer> size, Optional<Duration> time) {
    Options options = calculation.options();
    int threads =
        options.has(OutputOptions.SPARK)
            ? CLUSTER
            : Math.max(2, Runtime.getRuntime().availableProcessors());
    UnaryOperator<SimulationRequest> settings =
        request -> {
          options.check(QuantityOptions.LOOP, () -> request.loops(calculation.question().loops()));
          options.check(
              QuantityOptions.DISTANCE,
              () -> request.potential(calculation.question().distances()));
          options.check(SLICES, () -> options.get(SLICES).ifPresent(request::slices));
          size.ifPresent(request::size);
          options.get(STEP).ifPresent(request::step);
          options.get(CHAINS).ifPresent(request::chains);
          options.get(OutputOptions.DATA).ifPresent(file -> request.keepingBins());
          return request
              .precision(options.get(PRECISION))
              .seed(options.get(SEED))
              .with(resources.build())
              .runningOn(resources.chains())
              .atMost(PATIENCE.multipliedBy(threads));
        };
    return new PathIntegralMethod(settings, time);
  }

  /** Returns exp S on smeared loops, on a size or on one of its choice. */
  public SmearedMethod smeared(int order, Optional<Integer> size) {
    Options options = calculation.options();
    SmearedMethod method =
        new SmearedMethod(order)
            .seeded(options.get(SEED), resources.build())
            .within(options.get(SamplingOptions.TIME))
            .runningOn(resources.chains());
    return size.map(method::onSize).orElse(method);
  }

  /** Returns a finite system for each size and cutoff. */
  public List<FiniteSystem> finiteSystems() {
    return new FiniteSystems(calculation.options(), calculation.theory()).all(resources.progress());
  }

  /** Refuses what a method cannot answer. If it does not apply, an option is blamed. */
  public void require(SpectrumMethod<?> method, Option<?> blamed) {
    Optional<SpectrumMethod.Obstacle> obstacle = method.check(calculation.question());
    if (obstacle.isPresent()) {
      String message = obstacle.get().message();
      throw switch (obstacle.get().kind()) {
        case DOES_NOT_APPLY -> new BadInput(calculation.options().origin(blamed) + ": " + message);
        case TOO_LARGE ->
            new NoRoom(
                method instanceof CoupledClusterMethod ? calculation.doesNotFit(message) : message);
        case TOO_SLOW -> new TooSlow(message);
      };
    }
  }
}
