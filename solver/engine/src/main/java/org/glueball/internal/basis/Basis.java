package org.glueball.internal.basis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.numeric.Parallel;

/**
 * The patterns up to an order, one per orbit of the Euclidean group and C, sorted by order. The
 * basis of a lower order is a prefix of it. Immutable once built.
 */
public final class Basis {
  /** Products searched at once; the patterns that they repeat among themselves cost a merge. */
  private static final int BATCH = 64;

  private final Kinematics kinematics;
  private final PatternIndex index;
  private final List<Orbit> orbits = new ArrayList<>();
  private final int[] countsByOrder;
  private final ThreadLocal<Cluster> scratch;
  private int functions;
  private int largestPattern;

  /** A stored pattern moved by an element of the space group. */
  public record Placed(Orbit orbit, int element) {}

  /** A pattern not yet stored, with all that can be prepared in parallel. */
  private record Candidate(
      Pattern pattern, GenericProduct origin, long[] hashes, int[] stabiliser, SiteLayout layout) {}

  /** Finds all patterns up to an order. */
  public Basis(Kinematics kinematics, int order) {
    this.kinematics = kinematics;
    index = new PatternIndex(kinematics.group());
    scratch = ThreadLocal.withInitial(kinematics::newCluster);
    countsByOrder = new int[order + 1];
    store(
        Pattern.EMPTY,
        GenericProduct.EMPTY,
        new int[] {0},
        new SiteLayout(Pattern.EMPTY, kinematics.lattice(), kinematics.irreps()));
    countsByOrder[0] = 1;
    for (int current = 1; current <= order; current++) {
      List<GenericProduct> products = kinematics.products().ofOrder(current);
      for (int from = 0; from < products.size(); from += BATCH) {
        List<GenericProduct> batch =
            products.subList(from, Math.min(from + BATCH, products.size()));
        Parallel.map(batch, this::newPatterns)
            .forEach(candidates -> candidates.forEach(this::merge));
      }
      countsByOrder[current] = orbits.size();
    }
  }

  private List<Candidate> newPatterns(GenericProduct product) {
    Cluster cluster = scratch.get();
    List<Pattern> patterns = new ArrayList<>();
    kinematics.load(cluster, product);
    cluster.search(
        Integer.MAX_VALUE,
        (hash, anchor, size) -> {
          if (index.find(cluster, hash, anchor, size) == PatternIndex.ABSENT) {
            patterns.add(cluster.pattern(size));
          }
        });
    return patterns.stream().map(pattern -> prepare(pattern, product)).toList();
  }

  private Candidate prepare(Pattern pattern, GenericProduct origin) {
    SpaceGroup group = kinematics.group();
    long[] hashes = new long[group.operations()];
    IntArrayList stabiliser = IntArrayList.of(0);
    hashes[0] = PatternHash.of(pattern);
    for (int g = 1; g < hashes.length; g++) {
      Pattern image = pattern.image(group, g);
      hashes[g] = PatternHash.of(image);
      int shift = pattern.anchor() - image.anchor();
      if (hashes[g] == hashes[0] && same(pattern, image, shift)) {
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
        hashes,
        stabiliser.toIntArray(),
        new SiteLayout(pattern, kinematics.lattice(), kinematics.irreps()));
  }

  private boolean same(Pattern pattern, Pattern image, int shift) {
    Cluster cluster = scratch.get();
    kinematics.load(cluster, pattern);
    return PatternIndex.matches(image, shift, cluster);
  }

  private void merge(Candidate candidate) {
    Pattern pattern = candidate.pattern();
    if (!index.mayHold(candidate.hashes()[0]) || lookUp(pattern) == PatternIndex.ABSENT) {
      index.add(pattern, candidate.hashes());
      store(pattern, candidate.origin(), candidate.stabiliser(), candidate.layout());
    }
  }

  private void store(Pattern pattern, GenericProduct origin, int[] stabiliser, SiteLayout layout) {
    orbits.add(
        new Orbit(
            orbits.size(),
            pattern,
            origin,
            stabiliser,
            layout,
            functions,
            pattern.electricEnergy()));
    functions = Math.addExact(functions, layout.dimension());
    largestPattern = Math.max(largestPattern, pattern.size());
  }

  private long lookUp(Pattern pattern) {
    Cluster cluster = scratch.get();
    kinematics.load(cluster, pattern);
    return index.find(cluster, PatternHash.of(pattern), pattern.anchor(), pattern.size());
  }

  /** Returns the theory's irreps and symmetries. */
  public Kinematics kinematics() {
    return kinematics;
  }

  /** Returns the highest order. */
  public int order() {
    return countsByOrder.length - 1;
  }

  /** Returns all orbits, the constant first. */
  public List<Orbit> orbits() {
    return Collections.unmodifiableList(orbits);
  }

  /** Returns the orbits that are new at an order. */
  public List<Orbit> ofOrder(int order) {
    return orbits().subList(order == 0 ? 0 : countsByOrder[order - 1], countsByOrder[order]);
  }

  /** Returns the number of orbits up to an order, the constant included. */
  public int orbitsUpTo(int order) {
    return countsByOrder[Math.min(order, order())];
  }

  /** Returns the stored pattern that equals a given one up to symmetry, if there is one. */
  public Optional<Placed> locate(Pattern pattern) {
    long found = lookUp(pattern);
    return found == PatternIndex.ABSENT ? Optional.empty() : Optional.of(placed(found));
  }

  /** Returns every pattern of the basis in a generic product. */
  public List<Placed> patternsIn(GenericProduct product) {
    Cluster cluster = scratch.get();
    kinematics.load(cluster, product);
    List<Placed> patterns = new ArrayList<>();
    search(cluster, patterns::add);
    return patterns;
  }

  /** The most links in a pattern. */
  int largestPattern() {
    return largestPattern;
  }

  /** Visits the patterns of a cluster that belong to the basis. */
  void search(Cluster cluster, Consumer<Placed> visitor) {
    cluster.search(
        largestPattern,
        (hash, anchor, size) -> {
          long found = index.find(cluster, hash, anchor, size);
          if (found != PatternIndex.ABSENT) {
            visitor.accept(placed(found));
          }
        });
  }

  private Placed placed(long found) {
    return new Placed(orbits.get(PatternIndex.orbit(found)), PatternIndex.element(found));
  }

  /** Returns a function's name: its order, its pattern within the order, and its number there. */
  public String name(Orbit orbit, int function) {
    return orbit.index() == 0
        ? "0"
        : orbit.order()
            + "."
            + (orbit.index() - countsByOrder[orbit.order() - 1] + 1)
            + "."
            + (function + 1);
  }
}
