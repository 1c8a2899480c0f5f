package org.glueball.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.glueball.internal.series.Expansion;

/**
 * Strong-coupling series, as lists of coefficients by power of x.
 *
 * @param gaps the one-plaquette level of each sector at rest that has one. With several kinds of
 *     plaquette, later levels of a sector have stars after its name. A series stops early where its
 *     level mixes with another of the same electric energy.
 * @param shortfalls for each gap that stops early, why it does
 * @param <T> doubles, or exact fractions
 */
public record Series<T>(
    List<T> energyPerPlaquette, Map<String, List<T>> gaps, Map<String, String> shortfalls) {
  /** Makes series of which none stops early. */
  public Series(List<T> energyPerPlaquette, Map<String, List<T>> gaps) {
    this(energyPerPlaquette, gaps, Map.of());
  }

  /** Copies the series, keeping the order of the sectors. */
  public Series {
    energyPerPlaquette = List.copyOf(energyPerPlaquette);
    gaps = Collections.unmodifiableMap(new LinkedHashMap<>(gaps));
    shortfalls = Collections.unmodifiableMap(new LinkedHashMap<>(shortfalls));
  }

  /** Takes an expansion, with the energy through a power. */
  static <T> Series<T> of(Expansion<T> expansion, int energyPower) {
    return new Series<>(
        expansion.energy().stream().limit(energyPower + 1L).toList(),
        expansion.gaps(),
        expansion.shortfalls());
  }

  /** Converts every coefficient. */
  public <R> Series<R> map(Function<? super T, R> conversion) {
    Map<String, List<R>> converted = new LinkedHashMap<>();
    gaps.forEach(
        (sector, series) -> converted.put(sector, series.stream().map(conversion).toList()));
    return new Series<>(
        energyPerPlaquette.stream().map(conversion).toList(), converted, shortfalls);
  }
}
