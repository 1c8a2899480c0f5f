package org.glueball.theory;

import java.util.List;
import java.util.stream.IntStream;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.Site;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.hamiltonian.ShortestStrings;
import org.glueball.internal.lattice.Geometry;

/**
 * Where static charges sit: on copies of one site, some cells apart along the first basis vector.
 *
 * @param site its name
 * @param links in the shortest string across one cell
 * @param length of one cell, in lengths of those links
 * @param kindsOfSite the name of one site of each kind that the charges could sit on, the default
 *     first
 */
public record StringAxis(String site, int links, double length, List<String> kindsOfSite) {
  /**
   * Returns the axis of a theory.
   *
   * @throws org.glueball.api.Refusal if no path of links leads along it
   */
  public static StringAxis of(GaugeTheory theory) {
    Hamiltonian hamiltonian = theory.hamiltonian();
    Geometry geometry = hamiltonian.lattice().geometry();
    List<Site> string = hamiltonian.strings(1).get(0);
    int links = string.size() - 1;
    double path =
        IntStream.range(0, links)
            .mapToDouble(k -> geometry.distance(string.get(k), string.get(k + 1)))
            .sum();
    List<String> names = siteNames(theory);
    double straightness = geometry.distance(string.get(0), string.get(links)) / path;
    return new StringAxis(
        names.get(hamiltonian.chargeSite()),
        links,
        straightness > 1 - 1e-9 ? links : links * straightness,
        ShortestStrings.sites(hamiltonian.lattice()).stream().map(names::get).toList());
  }

  /** Returns the names of a theory's sites; their numbers, from 0, if its lattice gives none. */
  public static List<String> siteNames(GaugeTheory theory) {
    LatticeSymmetry lattice = theory.lattice();
    return lattice.siteNames().isEmpty()
        ? IntStream.range(0, lattice.unitCell().sites().size()).mapToObj(String::valueOf).toList()
        : lattice.siteNames();
  }

  /** Returns how far apart the charges of a distance in cells are, in lengths of a link. */
  public double separation(int distance) {
    return distance * length;
  }
}
