package org.glueball.engine;

import java.util.List;
import org.glueball.api.Refusal;
import org.glueball.api.Setting;
import org.glueball.api.Settings;
import org.glueball.api.SolverStrategy;
import org.glueball.internal.hamiltonian.TrialState;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.store.PartStore;
import org.glueball.internal.store.StorageKey;
import org.glueball.internal.vacuum.Continuation;
import org.glueball.internal.vacuum.SolvedPoint;
import org.glueball.internal.vacuum.StrategyFailure;
import org.glueball.theory.PluginException;

/**
 * The physical branch: the solution that starts from S = 0 at x = 0. A vacuum depends on its
 * coupling alone, whatever was asked for before; ascending couplings share the way there. For one
 * thread.
 */
public final class Branch {
  private final CoupledCluster model;
  private final SolverStrategy strategy;
  private final Continuation continuation;
  private final PartStore finished;
  private final String identity;

  Branch(CoupledCluster model, SolverStrategy strategy, Settings settings, PartStore finished) {
    PluginException.requireLawful(strategy);
    List<String> names = strategy.settings().stream().map(Setting::name).toList();
    if (!names.containsAll(settings.values().keySet())) {
      throw new Refusal(
          strategy.name() + " has the settings " + names + ", not " + settings.values().keySet());
    }
    List<Double> values = strategy.settings().stream().map(settings::number).toList();
    if (model.unknowns() > strategy.maxUnknowns(settings)) {
      throw new Refusal(
          strategy.name()
              + " accepts at most "
              + strategy.maxUnknowns(settings)
              + " unknowns, and "
              + model.truncation()
              + " has "
              + model.unknowns()
              + "; choose a lower order or a strategy that needs no dense matrix");
    }
    this.model = model;
    this.strategy = strategy;
    this.finished = finished;
    continuation =
        new Continuation(
            model.system(),
            new TrialState(model.theory().hamiltonian())::energy,
            strategy,
            settings);
    identity = model.identity() + " " + strategy.name() + " " + StorageKey.text(values);
  }

  /**
   * Solves at a coupling.
   *
   * @throws UnsolvedException if the branch ends before it, or the strategy fails
   */
  public Vacuum follow(double x) {
    if (!(x >= 0 && Double.isFinite(x))) {
      throw new Refusal("x must be finite and at least 0, not " + x);
    }
    String key = StorageKey.digest(identity + " " + Double.toHexString(x));
    String name = "vacuum-" + key;
    SolvedPoint point =
        finished
            .readCurrent(name)
            .flatMap(SolvedPoint::read)
            .filter(stored -> solves(stored, x, name))
            .orElseGet(
                () -> {
                  SolvedPoint solved = solve(x);
                  finished.write(name, solved.toPayload());
                  return solved;
                });
    return new Vacuum(model, point, finished, key);
  }

  /** Returns the strategy's iterations so far, over all steps in x. */
  public long iterations() {
    return continuation.iterations();
  }

  /** Returns the strategy's operator applications so far; the engine's own checks do not count. */
  public long applications() {
    return continuation.applications();
  }

  private SolvedPoint solve(double x) {
    try {
      return UnsolvedException.translating(() -> continuation.solve(x));
    } catch (StrategyFailure e) {
      throw new PluginException(strategy, String.valueOf(e.getMessage()), e.getCause());
    }
  }

  /** A stored vacuum must solve the equations that are here now. */
  private boolean solves(SolvedPoint stored, double x, String name) {
    boolean solves =
        stored.x() == x
            && stored.s().length == model.unknowns()
            && Vectors.norm(model.system().residual(x, stored.s()))
                <= 1e-10 * x * Vectors.norm(model.system().source());
    if (!solves) {
      finished.reject(name, "it does not solve this table's equations");
    }
    return solves;
  }
}
