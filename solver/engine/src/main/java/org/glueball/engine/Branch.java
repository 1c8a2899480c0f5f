package org.glueball.engine;

import java.util.List;
import java.util.Optional;
import org.glueball.api.Setting;
import org.glueball.api.Settings;
import org.glueball.api.SolverStrategy;
import org.glueball.internal.store.Parts;
import org.glueball.internal.vacuum.Continuation;
import org.glueball.internal.vacuum.SolvedPoint;
import org.jspecify.annotations.Nullable;

/**
 * A walk along the physical branch: the solution that starts from S = 0 at x = 0. Each coupling
 * starts from the one before. For one thread.
 */
public final class Branch {
  private final CoupledCluster model;
  private final Continuation continuation;
  private final Parts finished;
  private SolvedPoint last;
  private String history;
  private @Nullable UnsolvedException end;

  Branch(CoupledCluster model, SolverStrategy strategy, Settings settings, Parts finished) {
    PluginException.requireLawful(strategy);
    List<String> names = strategy.settings().stream().map(Setting::name).toList();
    if (!names.containsAll(settings.values().keySet())) {
      throw new IllegalArgumentException(
          strategy.name() + " has the settings " + names + ", not " + settings.values().keySet());
    }
    List<Double> values = strategy.settings().stream().map(settings::number).toList();
    if (model.unknowns() > strategy.maxUnknowns(settings)) {
      throw new IllegalArgumentException(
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
    this.finished = finished;
    continuation = new Continuation(model.system(), strategy, settings);
    last = continuation.origin();
    history = model.truncation() + " " + strategy.name() + " " + values;
  }

  /**
   * Moves on to a coupling that is not below the last.
   *
   * @throws UnsolvedException if the branch ends before it, or the strategy fails
   */
  public Vacuum follow(double x) {
    if (!(x >= last.point().x() && Double.isFinite(x))) {
      throw new IllegalArgumentException(
          "x must be finite and at least " + last.point().x() + ", not " + x);
    }
    if (end != null) {
      throw end;
    }
    history = Parts.digest(history + " " + Double.toHexString(x));
    Optional<SolvedPoint> stored = finished.read("vacuum-" + history).map(SolvedPoint::read);
    try {
      last = stored.orElseGet(() -> continuation.follow(last, x));
    } catch (UnsolvedException e) {
      end = e;
      throw e;
    }
    if (stored.isEmpty()) {
      finished.write("vacuum-" + history, last.toBytes());
    }
    return new Vacuum(model, last, finished, history);
  }

  /** Returns the strategy's iterations so far, over all steps in x. */
  public long iterations() {
    return continuation.iterations();
  }

  /** Returns the strategy's operator applications so far; the engine's own checks do not count. */
  public long applications() {
    return continuation.applications();
  }
}
