package org.glueball.analysis;

import java.util.List;
import java.util.Optional;

/**
 * How far a value may be from the limit of all orders, judged by the orders before it.
 *
 * <p>Two or three orders can agree and all be wrong, so the rule looks three orders back. The third
 * counts half, which keeps it useful where the orders converge fast.
 */
public final class Uncertainty {
  /** A value is settled if its uncertainty is below this share of it. */
  public static final double SETTLED_WITHIN = 0.01;

  /** The rule in words. */
  public static final String RULE =
      "The uncertainty is the largest of the distances to the two different orders before, and half"
          + " that to the third. Where those say nothing, it is the value times half the mean of Re"
          + " tr U. A level is settled if it is real, has left its value at x = 0, and its"
          + " uncertainty is under 1%.";

  private static final double[] WEIGHTS = {1, 1, 0.5};

  /** The orders before a value that its uncertainty rests on. */
  static final int ORDERS_BEFORE = WEIGHTS.length;

  private Uncertainty() {}

  /** Takes the outcomes of the orders before, the highest first. */
  static Estimate of(
      Quantity quantity, Quantity.Value value, Outcome.Solved top, List<Outcome> before) {
    List<Optional<Double>> differences =
        before.stream()
            .limit(ORDERS_BEFORE)
            .map(
                outcome ->
                    outcome
                        .solved()
                        .flatMap(quantity::at)
                        .map(lower -> value.number() - lower.number()))
            .toList();
    double uncertainty = value.imaginary();
    for (int k = 0; k < differences.size(); k++) {
      uncertainty = Math.max(uncertainty, WEIGHTS[k] * Math.abs(differences.get(k).orElse(0.0)));
    }
    boolean unreached = value.unshifted() && top.coupling().x() > 0;
    if (unreached || differences.stream().flatMap(Optional::stream).count() < 2) {
      // What one more plaquette can do to any value: its amplitude in the vacuum.
      double amplitude = Math.abs(top.plaquette()) * top.vacuum().model().theory().colours() / 2;
      uncertainty = Math.max(uncertainty, Math.abs(value.number()) * Math.min(1, amplitude));
    }
    boolean complex = value.imaginary() != 0;
    return new Estimate(
        value.number(),
        differences.isEmpty() ? null : differences.get(0).orElse(null),
        uncertainty,
        complex,
        !complex && !unreached && uncertainty <= SETTLED_WITHIN * Math.abs(value.number()));
  }
}
