package org.glueball.analysis;

import org.jspecify.annotations.Nullable;

/**
 * A quantity at one coupling, and how far it can be trusted.
 *
 * @param change from the order before, if that has the quantity
 * @param uncertainty by the rule of {@link Uncertainty}
 * @param settled whether it is real, the truncation has reached it, and the uncertainty is under 1%
 *     of it
 */
public record Estimate(
    double value, @Nullable Double change, double uncertainty, boolean complex, boolean settled) {}
