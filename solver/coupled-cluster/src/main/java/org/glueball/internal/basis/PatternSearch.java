package org.glueball.internal.basis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.numeric.Parallel;

/** Finds the patterns that a rule keeps, order by order, in the generic products that hold them. */
final class PatternSearch {
  /** Products searched at once; the patterns that they repeat among themselves cost a merge. */
  private static final int BATCH = 64;

  private final Kinematics kinematics;
  private final PatternIndex index;
  private final ThreadLocal<Cluster> clusters;
  private final ThreadLocal<AreaSearch> areas;
  private int found;

  /** What a search is for. */
  enum Sought {
    /** The patterns of the vacuum and of glueballs. */
    CLOSED,
    /** Closed patterns, with the area that is left when a string helps to cancel them. */
    ON_A_STRING,
    /** The patterns that hold a string. */
    OPEN
  }

  /** A pattern not yet stored, with all that can be prepared in parallel. */
  private record Candidate(
      Pattern pattern,
      GenericProduct origin,
      int area,
      long[] hashes,
      int[] stabiliser,
      SiteLayout layout) {}

  PatternSearch(Kinematics kinematics, PatternIndex index) {
    this.kinematics = kinematics;
    this.index = index;
    clusters = ThreadLocal.withInitial(kinematics::newCluster);
    areas = ThreadLocal.withInitial(() -> new AreaSearch(kinematics));
  }

  /** Returns the area of a closed pattern when a string helps to cancel it, or else a limit. */
  int areaOnAString(Pattern pattern, int limit) {
    return areas.get().area(pattern, limit, true);
  }

  /** Returns the patterns that the index does not yet hold, each with its number there. */
  List<Orbit> find(Rule rule, Sought sought) {
    boolean strings = sought == Sought.OPEN;
    boolean helped = sought == Sought.ON_A_STRING;
    GenericProducts products =
        rule.isBalanced() || strings
            ? new GenericProducts(
                kinematics.group(), strings, product -> extensions(product, rule, helped))
            : kinematics.products();
    List<Orbit> orbits = new ArrayList<>();
    for (int order = 1; order <= rule.highestOrder(); order++) {
      List<GenericProduct> all = products.ofOrder(order);
      int before = orbits.size();
      // Above the complete order few products hold anything new.
      int batch = order > rule.completeOrder() ? 8 * BATCH : BATCH;
      for (int from = 0; from < all.size(); from += batch) {
        Parallel.map(
                all.subList(from, Math.min(from + batch, all.size())),
                product -> newPatterns(product, rule, helped))
            .stream()
            .flatMap(List::stream)
            .filter(this::enter)
            .forEach(
                candidate ->
                    orbits.add(
                        new Orbit(
                            ++found,
                            orbits.size() - before + 1,
                            candidate.pattern(),
                            candidate.origin(),
                            candidate.area(),
                            candidate.stabiliser(),
                            candidate.layout(),
                            0,
                            candidate.pattern().electricEnergy(kinematics.lattice()))));
      }
    }
    return orbits;
  }

  /**
   * One more plaquette lowers the bound on the area by one at most, so a product once dropped stays
   * so.
   */
  private IntPredicate extensions(GenericProduct product, Rule rule, boolean onAString) {
    if (product.order() < rule.completeOrder()) {
      return plaquette -> true;
    }
    AreaSearch search = areas.get();
    search.load(product, onAString);
    return plaquette -> search.closesWith(plaquette, rule.order() - product.order() - 1);
  }

  private List<Candidate> newPatterns(GenericProduct product, Rule rule, boolean onAString) {
    Cluster cluster = clusters.get();
    List<Pattern> patterns = new ArrayList<>();
    kinematics.load(cluster, product);
    int largestArea =
        rule.isBalanced()
            ? Math.min(product.order(), rule.order() - product.order())
            : product.order();
    int strands =
        largestArea == product.order()
            ? Integer.MAX_VALUE
            : kinematics.mostStrands(product, largestArea)
                + (onAString ? 2 * kinematics.longestString() : 0);
    cluster.search(
        new Extent(strands, strands),
        (hash, anchor, size) -> {
          if (index.find(cluster, hash, anchor, size) == PatternIndex.ABSENT) {
            patterns.add(cluster.pattern(size));
          }
        });
    List<Candidate> candidates = new ArrayList<>();
    for (Pattern pattern : patterns) {
      int area =
          rule.isBalanced()
              ? areas.get().area(pattern, Math.min(product.order(), largestArea + 1), onAString)
              : 0;
      if (area <= largestArea) {
        candidates.add(prepare(pattern, product, area));
      }
    }
    return candidates;
  }

  private Candidate prepare(Pattern pattern, GenericProduct origin, int area) {
    SpaceGroup group = kinematics.group();
    long[] hashes = new long[group.operations()];
    IntArrayList stabiliser = IntArrayList.of(0);
    hashes[0] = PatternHash.of(pattern);
    for (int g = 1; g < hashes.length; g++) {
      Pattern image = pattern.image(group, g);
      hashes[g] = PatternHash.of(image);
      int shift = pattern.anchor() - image.anchor();
      if (hashes[g] == hashes[0] && PatternIndex.matches(image, shift, holding(pattern))) {
        stabiliser.add(shift + g);
      }
    }
    for (int g = 0; g < hashes.length; g++) {
      for (int k = 1; k < stabiliser.size(); k++) {
        if (Cells.index(group.compose(g, stabiliser.getInt(k))) < g) {
          hashes[g] = 0;
        }
      }
    }
    return new Candidate(
        pattern,
        origin,
        area,
        hashes,
        stabiliser.toIntArray(),
        new SiteLayout(pattern, kinematics.lattice(), kinematics.irreps()));
  }

  /** Adds a pattern to the index, unless another product of its batch has brought it. */
  private boolean enter(Candidate candidate) {
    Pattern pattern = candidate.pattern();
    long hash = candidate.hashes()[0];
    boolean unknown =
        !index.mayHold(hash)
            || index.find(holding(pattern), hash, pattern.anchor(), pattern.size())
                == PatternIndex.ABSENT;
    if (unknown) {
      index.add(pattern, candidate.hashes());
    }
    return unknown;
  }

  private Cluster holding(Pattern pattern) {
    kinematics.load(clusters.get(), pattern);
    return clusters.get();
  }
}
