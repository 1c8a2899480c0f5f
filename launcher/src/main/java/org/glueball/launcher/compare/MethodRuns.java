package org.glueball.launcher.compare;

import static org.glueball.launcher.option.FiniteOptions.SIZES;
import static org.glueball.launcher.option.SamplingOptions.SIZE;
import static org.glueball.launcher.option.SamplingOptions.TIME;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.Shape;
import org.glueball.finite.cutoff.ExactLimit;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Methods;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.job.TimeBudget;
import org.glueball.launcher.option.FiniteOptions;
import org.glueball.launcher.option.MethodOptions;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.method.CoupledClusterMethod;
import org.glueball.method.ExactMethod;
import org.glueball.method.PathIntegralMethod;
import org.glueball.method.Point;
import org.glueball.method.Results;
import org.glueball.method.SpectrumMethod;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.precision.MethodComparison;
import org.glueball.result.Estimates;
import org.glueball.result.Result;
import org.glueball.smeared.SmearedMethod;
import org.glueball.theory.Numerals;
import org.glueball.theory.PluginException;

/** Puts the question of a calculation to several methods. */
final class MethodRuns {
  private final Calculation calculation;
  private final Resources resources;
  private final Methods setup;

  /** Each method, with its settings in words. */
  private final Map<SpectrumMethod<?>, String> methods = new LinkedHashMap<>();

  MethodRuns(Calculation calculation, Resources resources) {
    this.calculation = calculation;
    this.resources = resources;
    setup = new Methods(calculation, resources);
    Options options = calculation.options();
    Optional<FiniteSystem> system =
        options.get(MethodOptions.METHOD).contains(ExactMethod.NAME)
            ? Optional.of(setup.finiteSystems().get(0))
            : Optional.empty();
    for (Installed installed : calculation.methods()) {
      String name = installed.name();
      if (installed.plugin() instanceof SpectrumMethod<?> plugin) {
        methods.put(plugin, installed.description());
      } else if (name.equals(CoupledClusterMethod.NAME)) {
        methods.put(
            setup.coupledCluster(calculation.truncation()),
            calculation.truncation() + ", infinite volume");
      } else if (name.equals(ExactMethod.NAME)) {
        FiniteSystem finite = system.orElseThrow();
        if (FiniteOptions.raisesCutoff(options, finite)) {
          methods.put(
              new ExactLimit(finite, ExactMethod::new, Double.POSITIVE_INFINITY),
              finite.shape() + ", a rising cutoff");
        } else {
          methods.put(
              new ExactMethod(finite),
              finite.shape() + ", cutoff " + Numerals.digits(finite.cutoff(), 5));
        }
      } else {
        Optional<Integer> size =
            system.isPresent() ? sharedSize(system.get().shape(), name) : options.get(SIZE);
        methods.put(
            sampling(name, size),
            size.map(cells -> cells + " cells across")
                .orElse("a lattice large enough for infinite volume"));
      }
    }
  }

  private SpectrumMethod<?> sampling(String name, Optional<Integer> size) {
    return name.equals(SmearedMethod.NAME)
        ? setup.smeared(SmearedMethod.USUAL_ORDER, size)
        : setup.pathIntegral(size, calculation.options().get(TIME));
  }

  /** A method that samples takes the size that was given for exact diagonalisation, if it can. */
  private Optional<Integer> sharedSize(Shape shape, String method) {
    boolean even =
        calculation.options().has(SIZES)
            && shape.isTorus()
            && Set.copyOf(shape.cells()).size() == 1;
    return Optional.of(shape.cells().get(0))
        .filter(
            cells ->
                even
                    && sampling(method, Optional.of(cells))
                        .check(calculation.question())
                        .isEmpty());
  }

  void check(Option<?> blamed) {
    methods.keySet().forEach(method -> setup.require(method, blamed));
  }

  SpectrumMethod.Cost cost() {
    return methods.keySet().stream()
        .map(method -> method.forecast(calculation.question()))
        .reduce(SpectrumMethod.Cost::then)
        .orElseThrow();
  }

  Result forecast() {
    List<JsonObject> rows = new ArrayList<>();
    for (SpectrumMethod<?> method : methods.keySet()) {
      Optional<SpectrumMethod.Obstacle> obstacle = method.check(calculation.question());
      JsonObject row =
          Json.object("method", method.name())
              .with("obstacle", obstacle.map(SpectrumMethod.Obstacle::message));
      rows.add(
          obstacle.isPresent()
              ? row
              : row.with(Estimates.fields(method.forecast(calculation.question()))));
    }
    return new Estimates(
        calculation,
        rows,
        "method memoryBytes processorSeconds obstacle",
        "Nothing was solved. Times are rough.");
  }

  Result run() {
    Optional<Instant> deadline = resources.timeFor(calculation).map(Instant.now()::plus);
    Map<String, MethodsResult.Run> runs = new LinkedHashMap<>();
    long sampling =
        methods.keySet().stream()
            .filter(
                method -> method instanceof PathIntegralMethod || method instanceof SmearedMethod)
            .count();
    Optional<TimeBudget> budget = deadline.map(end -> new TimeBudget(end, (int) sampling));
    for (Map.Entry<SpectrumMethod<?>, String> entry : methods.entrySet()) {
      SpectrumMethod<?> method = entry.getKey();
      if (method instanceof PathIntegralMethod sampler) {
        method = new PathIntegralMethod(sampler.settings(), budget.map(time -> time.nextShares(1)));
      } else if (method instanceof SmearedMethod smeared) {
        method = smeared.within(budget.map(time -> time.nextShares(1)));
      }
      runs.put(method.name(), new MethodsResult.Run(entry.getValue(), answer(method)));
    }
    List<List<Point>> scans = Json.list(runs.values(), run -> run.results().points());
    return new MethodsResult(calculation, runs, MethodComparison.ofScans(scans));
  }

  /** A plugin must answer the question that it was asked, and need not sign its values. */
  private <D> Results<D> answer(SpectrumMethod<D> method) {
    Results<D> results = method.compute(calculation.question());
    if (!Json.list(results.points(), Point::coupling).equals(calculation.couplings())) {
      throw new PluginException(
          method, "did not give one point for each coupling, in their order", null);
    }
    return new Results<>(
        Json.list(results.points(), point -> point.by(method.name())),
        results.warnings(),
        results.problems(),
        results.details());
  }
}
