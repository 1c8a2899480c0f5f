package org.glueball.internal.hamiltonian;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.IntMatrix;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.internal.lattice.SpaceGroup;

/**
 * The shortest paths between two static charges that lie some cells apart along the first basis
 * vector.
 */
public final class ShortestStrings {
  private static final int MOST_PATHS = 16;
  private static final int MOST_LINKS = 100;

  private ShortestStrings() {}

  /** Returns the paths from the site of the cell that has the shortest, with all their images. */
  public static List<List<Site>> of(SpaceGroup group, int distance) {
    UnitCell cell = group.lattice().unitCell();
    List<List<Site>> shortest =
        IntStream.range(0, cell.sites().size())
            .mapToObj(site -> paths(cell, site, distance))
            .filter(paths -> !paths.isEmpty())
            .min(Comparator.comparingInt(paths -> paths.get(0).size()))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "no path of links leads along the first basis vector"));
    if (shortest.size() > MOST_PATHS) {
      throw new IllegalArgumentException(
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

  /** A breadth-first search that keeps a few of the shortest paths to each site. */
  private static List<List<Site>> paths(UnitCell cell, int index, int distance) {
    Site start = new Site(index, Collections.nCopies(cell.dimension(), 0));
    Site end =
        new Site(
            index,
            IntStream.range(0, cell.dimension())
                .mapToObj(axis -> axis == 0 ? distance : 0)
                .toList());
    Set<Site> reached = new HashSet<>();
    Map<Site, List<List<Site>>> front = Map.of(start, List.of(List.of(start)));
    for (int length = 0; length < MOST_LINKS && !front.containsKey(end); length++) {
      reached.addAll(front.keySet());
      Map<Site, List<List<Site>>> next = new LinkedHashMap<>();
      front.forEach(
          (site, paths) ->
              neighbours(cell, site).stream()
                  .filter(neighbour -> !reached.contains(neighbour))
                  .forEach(
                      neighbour -> {
                        List<List<Site>> known =
                            next.computeIfAbsent(neighbour, unused -> new ArrayList<>());
                        paths.stream()
                            .limit(Math.max(0, MOST_PATHS + 1 - known.size()))
                            .forEach(
                                path ->
                                    known.add(
                                        Stream.concat(path.stream(), Stream.of(neighbour))
                                            .toList()));
                      }));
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
}
