package org.glueball.analysis;

import java.util.List;
import java.util.Optional;

/** How far a value may be from the limit of all orders, judged by the orders before it. */
public final class Uncertainty {
  /** A value is settled if its uncertainty is below this share of it. */
  public static final double SETTLED_WITHIN = 0.01;

  /** The orders before a value that its uncertainty rests on. */
  static final int ORDERS_BEFORE = 3;

  /** The rule in words. */
  public static final String RULE = "tbd";

  private Uncertainty() {}

  static Estimate of(
      Quantity quantity, Quantity.Value value, Outcome.Solved top, List<Outcome> before) {
    double u = 0;
    Double change = null;
    for (int k = 0; k < before.size(); k++) {
      Optional<Quantity.Value> v = before.get(k).solved().flatMap(quantity::at);
      if (v.isPresent()) {
        u = Math.max(u, Math.abs(v.get().number() - value.number()));
        change = k == 0 ? Double.valueOf(value.number() - v.get().number()) : change;
      }
    }
    return new Estimate(
        value.number(),
        change,
        u,
        value.imaginary() != 0,
        u < SETTLED_WITHIN * Math.abs(value.number()));
  }
}
