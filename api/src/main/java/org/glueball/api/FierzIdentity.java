package org.glueball.api;

/**
 * The sum over generators, {@code T^a_ij T^a_kl = exchange d_il d_jk + identity d_ij d_kl}.
 *
 * @param exchange 1/2 for SU(n), 1 for U(1)
 * @param identity -1/(2n) for SU(n), 0 for U(n)
 */
public record FierzIdentity(Ratio exchange, Ratio identity) {}
