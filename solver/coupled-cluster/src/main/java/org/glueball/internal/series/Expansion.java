package org.glueball.internal.series;

import java.util.List;
import java.util.Map;

/**
 * Strong-coupling series by power of x.
 *
 * @param shortfalls for each gap that stops before the order would suggest, why it does
 */
public record Expansion<T>(
    List<T> energy, Map<String, List<T>> gaps, Map<String, String> shortfalls) {}
