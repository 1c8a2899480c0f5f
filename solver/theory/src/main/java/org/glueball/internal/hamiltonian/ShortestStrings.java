package org.glueball.internal.hamiltonian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.IntMatrix;
import org.glueball.api.Refusal;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.internal.lattice.Geometry;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;

/**
 * The shortest paths between two static charges that lie some cells apart along the first basis
 * vector.
 */
public final class ShortestStrings {
  private static final int MOST_PATHS = 16;
  private static final int MOST_LINKS = 100;
  private static final int SHELLS = 5;

  private ShortestStrings() {}

  /**
   * Returns the sites of the cell that strings can start from, one of each kind. The first is the
   * default: it has the shortest and lightest string, and of those the fewest sites around it.
   */
  public static List<Integer> sites(Lattice lattice) {
    UnitCell cell = lattice.unitCell();
    Map<double[], Integer> kinds = new TreeMap<>(Geometry::compare);
    for (int site = 0; site < cell.sites().size(); site++) {
      List<List<Site>> paths = paths(cell, site, 1);
      if (!paths.isEmpty()) {
        double energy =
            paths.stream()
                .mapToDouble(
                    path ->
                        Arrays.stream(lattice.along(path))
                            .mapToDouble(step -> lattice.weight(Lattice.link(step)))
                            .sum())
                .min()
                .orElseThrow();
        kinds.putIfAbsent(
            DoubleStream.concat(
                    DoubleStream.of(paths.get(0).size(), energy),
                    surroundings(lattice, paths.get(0).get(0)))
                .toArray(),
            site);
      }
    }
    if (kinds.isEmpty()) {
      throw new Refusal("no path of links leads along the first basis vector");
    }
    return List.copyOf(kinds.values());
  }

  /**
   * For each number of steps from a site, how many sites lie there and the weight of the links that
   * lead to them.
   */
  private static DoubleStream surroundings(Lattice lattice, Site start) {
    double[] shells = new double[2 * SHELLS];
    Set<Site> reached = new HashSet<>(Set.of(start));
    Set<Site> front = Set.of(start);
    for (int shell = 0; shell < SHELLS; shell++) {
      Set<Site> next = new LinkedHashSet<>();
      for (Site site : front) {
        for (Site neighbour : neighbours(lattice.unitCell(), site)) {
          if (!reached.contains(neighbour)) {
            next.add(neighbour);
            shells[SHELLS + shell] +=
                lattice.weight(Lattice.link(lattice.along(List.of(site, neighbour))[0]));
          }
        }
      }
      shells[shell] = next.size();
      reached.addAll(next);
      front = next;
    }
    return Arrays.stream(shells);
  }

  /**
   * Returns the first listed of the sites with the shortest string. The key of a stored table names
   * any other.
   */
  public static int firstListed(UnitCell cell, int distance) {
    return IntStream.range(0, cell.sites().size())
        .boxed()
        .min(
            Comparator.comparingInt(
                site ->
                    paths(cell, site, distance).stream()
                        .mapToInt(List::size)
                        .findFirst()
                        .orElse(Integer.MAX_VALUE)))
        .orElseThrow();
  }

  /** Returns the paths from a site of the cell, with all their images. */
  public static List<List<Site>> of(SpaceGroup group, int start, int distance) {
    UnitCell cell = group.lattice().unitCell();
    List<List<Site>> shortest = paths(cell, start, distance);
    if (shortest.isEmpty()) {
      throw new Refusal(
          "no path of links leads along the first basis vector from the site of the charges");
    }
    if (shortest.size() > MOST_PATHS) {
      throw new Refusal(
          "more than "
              + MOST_PATHS
              + " shortest strings join charges "
              + distance
              + " cells apart; put the first basis vector along a line of links");
    }
    Set<List<Site>> images = new LinkedHashSet<>();
    for (IntMatrix rotation : group.rotations()) {
      for (List<Site> path : shortest) {
        List<Site> image =
            new ArrayList<>(
                path.stream().map(site -> cell.image(rotation, site).orElseThrow()).toList());
        List<Site> forward = fromFirst(image);
        Collections.reverse(image);
        if (!images.contains(fromFirst(image))) {
          images.add(forward);
        }
      }
    }
    return List.copyOf(images);
  }

  private static List<List<Site>> paths(UnitCell cell, int index, int distance) {
    return paths(
        cell,
        index,
        IntStream.range(0, cell.dimension()).mapToObj(axis -> axis == 0 ? distance : 0).toList());
  }

  /** Returns a few of the shortest paths from a site to its copy in another cell. */
  public static List<List<Site>> paths(UnitCell cell, int index, List<Integer> translation) {
    Site start = new Site(index, Collections.nCopies(cell.dimension(), 0));
    Site end = new Site(index, translation);
    Set<Site> reached = new HashSet<>();
    Map<Site, List<List<Site>>> front = Map.of(start, List.of(List.of(start)));
    for (int length = 0; length < MOST_LINKS && !front.containsKey(end); length++) {
      reached.addAll(front.keySet());
      Map<Site, List<List<Site>>> next = new LinkedHashMap<>();
      for (Map.Entry<Site, List<List<Site>>> ending : front.entrySet()) {
        for (Site neighbour : neighbours(cell, ending.getKey())) {
          if (!reached.contains(neighbour)) {
            extend(
                ending.getValue(),
                neighbour,
                next.computeIfAbsent(neighbour, unused -> new ArrayList<>()));
          }
        }
      }
      front = next;
    }
    return front.getOrDefault(end, List.of());
  }

  /** Returns the sites that a link joins to a site. */
  static List<Site> neighbours(UnitCell cell, Site site) {
    return cell.links().stream()
        .flatMap(link -> Stream.of(link, new UnitCell.Link(link.head(), link.tail())))
        .filter(link -> link.tail().index() == site.index())
        .map(link -> link.head().relativeTo(link.tail().relativeTo(site)))
        .toList();
  }

  private static List<Site> fromFirst(List<Site> path) {
    return path.stream().map(site -> site.relativeTo(path.get(0))).toList();
  }

  private static void extend(List<List<Site>> paths, Site next, List<List<Site>> known) {
    for (List<Site> path : paths) {
      if (known.size() <= MOST_PATHS) {
        known.add(Stream.concat(path.stream(), Stream.of(next)).toList());
      }
    }
  }
}
