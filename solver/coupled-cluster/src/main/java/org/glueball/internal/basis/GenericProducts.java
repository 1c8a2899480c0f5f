package org.glueball.internal.basis;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.numeric.Parallel;

/** Lists the generic products of each order, up to the Euclidean group and C. Thread-safe. */
public final class GenericProducts {
  private final SpaceGroup group;
  private final Lattice lattice;
  private final Memo<Integer, List<GenericProduct>> byOrder = new Memo<>();

  private final Function<GenericProduct, IntPredicate> extensions;
  private final boolean strings;

  private record Ranked(GenericProduct product, long different, long spread) {}

  /** Starts an empty list of all products of plaquettes. */
  public GenericProducts(SpaceGroup group) {
    this(group, false, product -> plaquette -> true);
  }

  /**
   * Starts an empty list of some products.
   *
   * @param strings whether each begins with a string, which counts as one plaquette
   * @param extensions which plaquettes may be added to a product
   */
  GenericProducts(
      SpaceGroup group, boolean strings, Function<GenericProduct, IntPredicate> extensions) {
    this.group = group;
    this.strings = strings;
    this.extensions = extensions;
    lattice = group.lattice();
  }

  /** Returns one product of each orbit: fewest different plaquettes first, then the widest. */
  public List<GenericProduct> ofOrder(int order) {
    if (order == 0) {
      return List.of(GenericProduct.EMPTY);
    }
    return byOrder.get(order, () -> extended(ofOrder(order - 1)));
  }

  /** The products with one more plaquette, by rank. */
  private List<GenericProduct> extended(List<GenericProduct> smaller) {
    Set<GenericProduct> found = ConcurrentHashMap.newKeySet();
    Parallel.forEach(
        smaller.size(),
        k -> {
          GenericProduct product = smaller.get(k);
          neighbours(product)
              .filter(extensions.apply(product))
              .forEach(
                  added -> found.add(product.with(added).canonical(group, group.operations())));
        });
    Comparator<Ranked> byRank =
        Comparator.comparingLong(Ranked::different)
            .thenComparingLong(ranked -> -ranked.spread())
            .thenComparing(ranked -> ranked.product().plaquettes(), Arrays::compare);
    return Parallel.map(List.copyOf(found), this::ranked).stream()
        .sorted(byRank)
        .map(Ranked::product)
        .toList();
  }

  private Ranked ranked(GenericProduct product) {
    return new Ranked(
        product,
        Arrays.stream(product.plaquettes()).map(p -> p >> 1).distinct().count(),
        spread(product));
  }

  /** Returns the products as the paper counts them, with C no longer identifying any two. */
  public List<GenericProduct> upToEuclideanGroup(int order) {
    int rotations = group.rotations().size();
    Set<GenericProduct> products = new LinkedHashSet<>();
    for (GenericProduct product : ofOrder(order)) {
      products.add(product);
      if (group.hasConjugation()) {
        products.add(product.image(group, rotations).canonical(group, rotations));
      }
    }
    return List.copyOf(products);
  }

  /** The identity {@code first T(u) second = T(v) product}, with u and v free of C. */
  public record Meeting(int u, int v, GenericProduct product) {}

  /** Returns one meeting for each position in which a second product shares a link with a first. */
  public List<Meeting> meetings(GenericProduct first, GenericProduct second) {
    int rotations = group.rotations().size();
    Map<GenericProduct, Integer> positions = new LinkedHashMap<>();
    for (int g = 0; g < rotations; g++) {
      for (int link : second.moved(group, g).strands(lattice).keySet()) {
        for (int target : first.strands(lattice).keySet()) {
          if (Cells.index(link) == Cells.index(target)) {
            positions.putIfAbsent(second.moved(group, target - link + g), target - link + g);
          }
        }
      }
    }
    List<Meeting> meetings = new ArrayList<>();
    positions.forEach(
        (moved, u) -> {
          GenericProduct both = first.with(moved.plaquettes());
          GenericProduct product = both.canonical(group, rotations);
          int v =
              IntStream.range(0, rotations)
                  .map(
                      g ->
                          Cells.cell(both.plaquettes()[0])
                              - Cells.cell(product.moved(group, g).plaquettes()[0])
                              + g)
                  .filter(element -> product.moved(group, element).equals(both))
                  .findFirst()
                  .orElseThrow();
          meetings.add(new Meeting(u, v, product));
        });
    return meetings;
  }

  /** The oriented plaquettes that share a link with a product. */
  private IntStream neighbours(GenericProduct product) {
    int stride = group.hasConjugation() ? 1 : 2;
    if (product.order() == 0) {
      return IntStream.iterate(
              strings ? lattice.orientedPlaquettes() : 0,
              kind -> kind < (strings ? lattice.orientedLoops() : lattice.orientedPlaquettes()),
              kind -> kind + stride)
          .map(kind -> Cells.ORIGIN + kind);
    }
    int[] links =
        Arrays.stream(product.plaquettes())
            .flatMap(plaquette -> Arrays.stream(lattice.steps(plaquette)))
            .map(Lattice::link)
            .toArray();
    IntOpenHashSet neighbours = new IntOpenHashSet();
    for (int kind = 0; kind < lattice.orientedPlaquettes(); kind += stride) {
      for (int step : lattice.steps(Cells.ORIGIN + kind)) {
        for (int link : links) {
          if (Cells.index(link) == Cells.index(Lattice.link(step))) {
            neighbours.add(Cells.ORIGIN + link - Lattice.link(step) + kind);
          }
        }
      }
    }
    return neighbours.intStream();
  }

  /** The sum of squared distances between the plaquettes' cells. */
  private static long spread(GenericProduct product) {
    long spread = 0;
    for (int one : product.plaquettes()) {
      for (int other : product.plaquettes()) {
        for (int axis = 0; axis < 3; axis++) {
          long distance = (long) Cells.coordinate(one, axis) - Cells.coordinate(other, axis);
          spread += distance * distance;
        }
      }
    }
    return spread;
  }
}
