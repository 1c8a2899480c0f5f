package org.glueball.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Strong-coupling series, as lists of coefficients by power of x.
 *
 * @param gaps the one-plaquette level of each sector at rest that has one. With several kinds of
 *     plaquette, later levels of a sector have stars after its name. A series stops early where its
 *     level mixes with another of the same electric energy.
 * @param <T> doubles, or exact fractions
 */
public record Series<T>(List<T> energyPerPlaquette, Map<String, List<T>> gaps) {
  /** Copies the series, keeping the order of the sectors. */
  public Series {
    energyPerPlaquette = List.copyOf(energyPerPlaquette);
    gaps = Collections.unmodifiableMap(new LinkedHashMap<>(gaps));
  }

  /** Converts every coefficient. */
  public <R> Series<R> map(Function<? super T, R> conversion) {
    Map<String, List<R>> converted = new LinkedHashMap<>();
    gaps.forEach(
        (sector, series) -> converted.put(sector, series.stream().map(conversion).toList()));
    return new Series<>(energyPerPlaquette.stream().map(conversion).toList(), converted);
  }
}
