package org.glueball.api;

import java.util.List;

/**
 * Links or plaquettes that share a weight in the Hamiltonian. Where classes overlap, their weights
 * multiply.
 *
 * @param name what users type, such as {@code links.y}
 * @param links positions in {@link UnitCell#links()}
 * @param plaquettes positions in {@link UnitCell#plaquettes()}
 * @param weight the default
 */
public record WeightClass(
    String name, List<Integer> links, List<Integer> plaquettes, double weight) {
  /** Copies the lists. */
  public WeightClass {
    links = List.copyOf(links);
    plaquettes = List.copyOf(plaquettes);
  }

  /** Returns a class of links, whose weight multiplies E^2. */
  public static WeightClass ofLinks(String name, double weight, Integer... links) {
    return new WeightClass(name, List.of(links), List.of(), weight);
  }

  /** Returns a class of plaquettes, whose weight multiplies their traces in V. */
  public static WeightClass ofPlaquettes(String name, double weight, Integer... plaquettes) {
    return new WeightClass(name, List.of(), List.of(plaquettes), weight);
  }
}
