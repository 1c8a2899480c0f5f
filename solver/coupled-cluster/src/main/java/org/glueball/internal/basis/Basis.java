package org.glueball.internal.basis;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.glueball.internal.numeric.Parallel;

/**
 * The patterns that a rule keeps, one per orbit of the Euclidean group and C, sorted by rank. The
 * basis of a lower order is a prefix of it. Patterns with a string follow all closed ones.
 * Immutable.
 */
public final class Basis {
  private final Kinematics kinematics;
  private final Rule rule;
  private final PatternIndex index;
  private final List<Orbit> orbits = new ArrayList<>();

  /** The orbits in the order in which they were found, which is that of the index. */
  private final Orbit[] indexed;

  private final int closed;
  private final Extent extent;
  private final ThreadLocal<Cluster> scratch;

  /** A stored pattern moved by an element of the space group. */
  public record Placed(Orbit orbit, int element) {}

  /** Finds all patterns up to an order. */
  public Basis(Kinematics kinematics, int order) {
    this(kinematics, Rule.upTo(order));
  }

  /**
   * Finds the unknowns of a rule; if the lattice has strings, the vacuum's, any further closed ones
   * that act on a string, and then the strings' own.
   */
  public Basis(Kinematics kinematics, Rule rule) {
    this.kinematics = kinematics;
    this.rule = rule;
    index = new PatternIndex(kinematics.group());
    scratch = ThreadLocal.withInitial(kinematics::newCluster);
    PatternSearch search = new PatternSearch(kinematics, index);
    boolean strings = kinematics.hasStrings();
    List<Orbit> all =
        new ArrayList<>(
            List.of(
                new Orbit(
                    0,
                    0,
                    Pattern.EMPTY,
                    GenericProduct.EMPTY,
                    0,
                    new int[] {0},
                    new SiteLayout(Pattern.EMPTY, kinematics.lattice(), kinematics.irreps()),
                    0,
                    0)));
    all.addAll(byRank(search.find(rule, PatternSearch.Sought.CLOSED)));
    if (strings && rule.isBalanced()) {
      // A closed pattern acts back through a string, which counts twice: as order and as area.
      all.addAll(search.find(rule.at(rule.order() - 2), PatternSearch.Sought.ON_A_STRING));
      all = new ArrayList<>(Parallel.map(all, orbit -> onAString(orbit, search, rule)));
    }
    closed = all.size();
    if (strings) {
      all.addAll(byRank(search.find(rule, PatternSearch.Sought.OPEN)));
    }
    indexed = new Orbit[all.size()];
    int functions = 0;
    for (Orbit orbit : all) {
      indexed[orbit.index()] = orbit.numbered(orbits.size(), functions);
      orbits.add(indexed[orbit.index()]);
      functions = Math.addExact(functions, orbit.dimension());
    }
    extent = Extent.of(orbits.stream());
  }

  private static List<Orbit> byRank(List<Orbit> found) {
    return found.stream().sorted(Comparator.comparingInt(Orbit::rank)).toList();
  }

  /** Returns the theory's irreps and symmetries. */
  public Kinematics kinematics() {
    return kinematics;
  }

  /** Returns the rule that chose the patterns. */
  public Rule rule() {
    return rule;
  }

  /** Returns the highest order. */
  public int order() {
    return rule.highestOrder();
  }

  /** Returns all orbits, the constant first. */
  public List<Orbit> orbits() {
    return Collections.unmodifiableList(orbits);
  }

  /** Returns the orbits that are new at an order. */
  public List<Orbit> ofOrder(int order) {
    return orbits.stream().filter(orbit -> orbit.order() == order).toList();
  }

  /** Tells whether a pattern holds a string. */
  public boolean isOpen(Orbit orbit) {
    return orbit.index() >= closed;
  }

  /** Returns the number of the first orbit of which an excited state is made. */
  public int firstState() {
    return kinematics.hasStrings() ? closed : 1;
  }

  /** Returns the stored pattern that equals a given one up to symmetry, if there is one. */
  public Optional<Placed> locate(Pattern pattern) {
    Cluster cluster = scratch.get();
    kinematics.load(cluster, pattern);
    long found = index.find(cluster, PatternHash.of(pattern), pattern.anchor(), pattern.size());
    return found == PatternIndex.ABSENT ? Optional.empty() : Optional.of(placed(found));
  }

  /** Returns every pattern of the basis in a generic product. */
  public List<Placed> patternsIn(GenericProduct product) {
    Cluster cluster = scratch.get();
    kinematics.load(cluster, product);
    List<Placed> patterns = new ArrayList<>();
    search(cluster, extent, orbit -> true, patterns::add);
    return patterns;
  }

  /** Returns bounds that hold every pattern. */
  public Extent extent() {
    return extent;
  }

  /** Visits the wanted patterns of a cluster that belong to the basis. */
  void search(Cluster cluster, Extent bounds, Predicate<Orbit> wanted, Consumer<Placed> visitor) {
    IntPredicate entry = number -> wanted.test(indexed[number]);
    cluster.search(
        bounds,
        (hash, anchor, size) -> {
          long found = index.find(cluster, hash, anchor, size, entry);
          if (found != PatternIndex.ABSENT) {
            visitor.accept(placed(found));
          }
        });
  }

  private Placed placed(long found) {
    return new Placed(indexed[PatternIndex.orbit(found)], PatternIndex.element(found));
  }

  /**
   * Returns a function's name: its order, its pattern within the order, and its number there. Where
   * a balanced basis has only some patterns of an order, a b marks their own numbering.
   */
  public String name(Orbit orbit, int function) {
    return orbit.index() == 0
        ? "0"
        : orbit.order()
            + (orbit.order() > rule.completeOrder() ? ".b" : ".")
            + orbit.number()
            + "."
            + (function + 1);
  }

  /** Returns a hash of every pattern, in order, with its position and its number of functions. */
  public long fingerprint() {
    long hash = 0;
    for (Orbit orbit : orbits) {
      Pattern pattern = orbit.pattern();
      for (int k = 0; k < pattern.size(); k++) {
        hash =
            HashCommon.murmurHash3(
                hash + ((long) pattern.links()[k] << 12) + pattern.irreps()[k].id());
      }
      hash = HashCommon.murmurHash3(hash + ((long) orbit.rank() << 32) + orbit.dimension());
    }
    return hash;
  }

  private static Orbit onAString(Orbit orbit, PatternSearch search, Rule rule) {
    int most = Math.min(orbit.area(), rule.order() - orbit.order() - 1);
    return orbit.index() == 0
        ? orbit
        : orbit.withArea(2 + search.areaOnAString(orbit.pattern(), most));
  }
}
