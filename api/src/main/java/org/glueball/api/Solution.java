package org.glueball.api;

/**
 * A strategy's last iterate, converged or not.
 *
 * @param coefficients the coefficients of S, which the caller then owns
 * @param iterations how many steps the strategy took
 */
public record Solution(double[] coefficients, int iterations) {}
