package org.glueball.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.glueball.api.Refusal;
import org.glueball.api.Settings;
import org.glueball.api.SolverStrategy;
import org.glueball.engine.Branch;
import org.glueball.engine.CoupledCluster;
import org.glueball.engine.Progress;
import org.glueball.method.Value;
import org.glueball.theory.PluginException;
import org.jspecify.annotations.Nullable;

/** One scan by several strategies, which share a table. One's failure does not stop the rest. */
public final class StrategyComparison {
  private final CoupledCluster model;
  private final List<Coupling> couplings;
  private final LevelChoice choice;
  private final List<Trial> trials = new ArrayList<>();

  /** The residual's norm after some operator applications. */
  public record Step(long applications, double residual) {}

  /**
   * What one strategy did.
   *
   * @param status {@code ok}, the first failure of a point, {@code refused} or {@code failed}
   * @param iterations and applications are the strategy's own, over all steps in x
   * @param seconds includes the engine's checks and the levels
   * @param history of the last solve that converged
   */
  public record Trial(
      SolverStrategy strategy,
      String status,
      @Nullable String message,
      long iterations,
      long applications,
      double seconds,
      List<Outcome> points,
      List<Step> history) {
    /** Returns the points that it solved. */
    public List<Outcome.Solved> solved() {
      return points.stream().flatMap(point -> point.solved().stream()).toList();
    }

    /** Returns the largest residual among them. */
    public OptionalDouble residual() {
      return solved().stream().mapToDouble(point -> point.vacuum().residual()).max();
    }

    /** Returns how far it followed the branch. */
    public OptionalDouble largestX() {
      return points.stream()
          .mapToDouble(
              point ->
                  point instanceof Outcome.Unsolved unsolved
                      ? unsolved.failure().reached()
                      : point.coupling().x())
          .max();
    }
  }

  /** Starts with no trial. */
  public StrategyComparison(CoupledCluster model, List<Coupling> couplings, LevelChoice choice) {
    this.model = model;
    this.couplings = List.copyOf(couplings);
    this.choice = choice;
  }

  /** Lets one more strategy try. */
  public Trial run(SolverStrategy strategy, Settings settings, Progress progress) {
    Trial trial;
    try {
      trial = attempt(strategy, settings, progress);
    } catch (Refusal | PluginException e) {
      trial =
          new Trial(
              strategy,
              e instanceof PluginException ? "failed" : "refused",
              e.getMessage(),
              0,
              0,
              0,
              List.of(),
              List.of());
    }
    trials.add(trial);
    return trial;
  }

  /** Returns the trials so far. */
  public List<Trial> trials() {
    return List.copyOf(trials);
  }

  /**
   * Returns the largest difference in energy, plaquette or a gap from any other trial, where both
   * have them.
   */
  public OptionalDouble deviation(Trial trial) {
    List<Outcome.Solved> others =
        trials.stream()
            .filter(other -> !other.equals(trial))
            .flatMap(other -> other.solved().stream())
            .toList();
    DoubleStream.Builder differences = DoubleStream.builder();
    for (Outcome.Solved ours : trial.solved()) {
      for (Outcome.Solved theirs : others) {
        if (ours.coupling().equals(theirs.coupling())) {
          addDifferences(ours, theirs, differences);
        }
      }
    }
    return differences.build().max();
  }

  private static void addDifferences(
      Outcome.Solved ours, Outcome.Solved theirs, DoubleStream.Builder differences) {
    List<Quantity> quantities = new ArrayList<>(List.of(Quantity.ENERGY, Quantity.PLAQUETTE));
    ours.levels().forEach(level -> quantities.add(Quantity.gap(level.sector(), level.index())));
    for (Quantity quantity : quantities) {
      Optional<Value> one = quantity.at(ours);
      Optional<Value> other = quantity.at(theirs);
      if (one.isPresent() && other.isPresent()) {
        differences.add(Math.abs(one.get().value() - other.get().value()));
      }
    }
  }

  /** Returns the first coupling that no strategy solved. */
  public Optional<Coupling> firstUnsolved() {
    return couplings.stream()
        .filter(
            coupling ->
                trials.stream()
                    .flatMap(trial -> trial.solved().stream())
                    .noneMatch(point -> point.coupling().equals(coupling)))
        .findFirst();
  }

  private Trial attempt(SolverStrategy strategy, Settings settings, Progress progress) {
    ResidualRecorder recorder = new ResidualRecorder(strategy);
    Branch branch = model.branch(recorder, settings);
    recorder.follow(branch);
    long start = System.nanoTime();
    List<Outcome> points =
        Scan.along(
                branch,
                model,
                couplings,
                SpectrumRequest.reading(choice, List.of(), List.of(), List.of()),
                progress)
            .outcomes();
    double seconds = (System.nanoTime() - start) / 1e9;
    Optional<Outcome> failure =
        points.stream().filter(point -> point.solved().isEmpty()).findFirst();
    return new Trial(
        strategy,
        failure.map(Outcome::status).orElse("ok"),
        failure.map(Outcome::message).orElse(null),
        branch.iterations(),
        branch.applications(),
        seconds,
        points,
        recorder.history());
  }
}
