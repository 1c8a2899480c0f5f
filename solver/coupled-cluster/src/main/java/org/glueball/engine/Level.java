package org.glueball.engine;

/**
 * An excited level. The eigenproblem is not symmetric, so truncation can make a gap complex.
 *
 * @param index the position in its sector by real part, from 0
 * @param gap the real part of E - E_0
 * @param unshifted whether the gap still has its value at x = 0, so that the truncation has not
 *     reached it
 */
public record Level(Sector sector, int index, double gap, double gapImaginary, boolean unshifted) {}
