package org.glueball.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One cell of a lattice. Start with {@link #spannedBy} and add the parts one by one.
 *
 * @param basis the Cartesian basis vectors
 * @param sites each site's position, in fractions of the basis vectors
 * @param links one link of each class under translations
 * @param plaquettes the corners of one plaquette of each class, in order and in one orientation
 */
public record UnitCell(
    List<List<Double>> basis,
    List<List<Double>> sites,
    List<Link> links,
    List<List<Site>> plaquettes) {
  private static final double SAME_POSITION = 1e-6;

  /** Copies the parts. */
  public UnitCell {
    basis = basis.stream().map(List::copyOf).toList();
    sites = sites.stream().map(List::copyOf).toList();
    links = List.copyOf(links);
    plaquettes = plaquettes.stream().map(List::copyOf).toList();
  }

  /** An oriented link. */
  public record Link(Site tail, Site head) {
    /** Tells whether a translation of this link runs from one site to the other. */
    public boolean joins(Site from, Site to) {
      return from.index() == tail.index() && to.relativeTo(from).equals(head.relativeTo(tail));
    }
  }

  /** Returns an empty cell with these Cartesian basis vectors. */
  public static UnitCell spannedBy(double[][] basis) {
    return new UnitCell(
        Arrays.stream(basis).map(UnitCell::boxed).toList(), List.of(), List.of(), List.of());
  }

  /** Adds a site at a position given in fractions of the basis vectors. */
  public UnitCell site(double... position) {
    return new UnitCell(basis, plus(sites, boxed(position)), links, plaquettes);
  }

  /** Adds a link. */
  public UnitCell link(Site tail, Site head) {
    return new UnitCell(basis, sites, plus(links, new Link(tail, head)), plaquettes);
  }

  /** Adds a plaquette; a link must join each corner to the next, and the last to the first. */
  public UnitCell plaquette(Site... corners) {
    return new UnitCell(basis, sites, links, plus(plaquettes, List.of(corners)));
  }

  /** Returns the number of space dimensions. */
  public int dimension() {
    return basis.size();
  }

  /** Returns a site's position in fractions of the basis vectors. */
  public double[] position(Site site) {
    return IntStream.range(0, dimension())
        .mapToDouble(i -> sites.get(site.index()).get(i) + site.cell().get(i))
        .toArray();
  }

  /** Converts a position from fractions of the basis vectors to Cartesian coordinates. */
  public double[] cartesian(double[] position) {
    double[] point = new double[dimension()];
    for (int i = 0; i < point.length; i++) {
      for (int k = 0; k < point.length; k++) {
        point[k] += position[i] * basis.get(i).get(k);
      }
    }
    return point;
  }

  /** Returns the site to which a point operation takes a site, if there is one. */
  public Optional<Site> image(IntMatrix operation, Site site) {
    return siteAt(operation.times(position(site)));
  }

  /** Returns the site at a position given in fractions of the basis vectors, if there is one. */
  public Optional<Site> siteAt(double[] target) {
    for (int index = 0; index < sites.size(); index++) {
      List<Integer> cell = new ArrayList<>();
      for (int i = 0; i < target.length; i++) {
        double offset = target[i] - sites.get(index).get(i);
        if (Math.abs(offset - Math.rint(offset)) < SAME_POSITION) {
          cell.add((int) Math.rint(offset));
        }
      }
      if (cell.size() == target.length) {
        return Optional.of(new Site(index, cell));
      }
    }
    return Optional.empty();
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
