package org.glueball.smeared.internal.basis;

import java.util.SortedMap;

/**
 * A weighted sum of local functions over the whole lattice, with the symmetry of a sector.
 *
 * @param seed one of its functions, which gives it its name and order
 * @param weights for each function by its number, the weight in each real row of the irrep
 */
public record Operator(LocalFunction seed, SortedMap<Integer, double[]> weights) {}
