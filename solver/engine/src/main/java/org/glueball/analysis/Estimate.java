package org.glueball.analysis;

import org.jspecify.annotations.Nullable;

/**
 * A quantity at one coupling, and how far it can be trusted.
 *
 * @param change from the order before, if that has the quantity
 * @param uncertainty by the rule of {@link Uncertainty}
 * @param settled whether it is real and confirmed, the truncation has reached it, and the
 *     uncertainty is under 1% of it
 * @param confirmed whether two lower orders have it too; otherwise the uncertainty is a guess
 */
public record Estimate(
    double value,
    @Nullable Double change,
    double uncertainty,
    boolean complex,
    boolean settled,
    boolean confirmed) {
  /** Returns it with an uncertainty of at least some size. */
  Estimate atLeast(double other) {
    return new Estimate(
        value,
        change,
        Math.max(uncertainty, other),
        complex,
        settled && other <= Uncertainty.SETTLED_WITHIN * Math.abs(value),
        confirmed);
  }
}
