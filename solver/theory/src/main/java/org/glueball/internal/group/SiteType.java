package org.glueball.internal.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The non-trivial irreps that leave a site, sorted by id. One object serves every orientation of a
 * site, so identity is equality. Thread-safe.
 */
public final class SiteType {
  private final Map<List<Irrep>, SiteType> all;
  private final Irrep trivial;
  private final List<Irrep> legs;
  private volatile @Nullable SiteType[] larger = new SiteType[0];
  private int invariants = -1;

  private SiteType(Map<List<Irrep>, SiteType> all, Irrep trivial, List<Irrep> legs) {
    this.all = all;
    this.trivial = trivial;
    this.legs = legs;
  }

  static SiteType empty(Irrep trivial) {
    return new SiteType(new ConcurrentHashMap<>(), trivial, List.of());
  }

  /** One step of coupling the legs in turn: the irrep reached, and which copy of it. */
  public record Coupling(Irrep irrep, int copy) {}

  /** Returns the legs. */
  public List<Irrep> legs() {
    return legs;
  }

  /** Returns the site with one more leg. */
  public SiteType with(Irrep leg) {
    @Nullable SiteType[] known = larger;
    SiteType type = leg.id() < known.length ? known[leg.id()] : null;
    return type != null ? type : grow(leg);
  }

  private SiteType grow(Irrep leg) {
    SiteType type =
        leg.isTrivial()
            ? this
            : all.computeIfAbsent(
                Stream.concat(legs.stream(), Stream.of(leg))
                    .sorted(Comparator.comparingInt(Irrep::id))
                    .toList(),
                sorted -> new SiteType(all, trivial, sorted));
    // A lost update only costs a repeat.
    @Nullable SiteType[] known = larger;
    known = Arrays.copyOf(known, Math.max(known.length, leg.id() + 1));
    known[leg.id()] = type;
    larger = known;
    return type;
  }

  /** Returns the number of independent invariants. */
  public int invariants() {
    int count = invariants;
    if (count < 0) {
      count = 0;
      Map<Irrep, Integer> rest = content(legs.size() / 2, legs.size());
      for (Map.Entry<Irrep, Integer> half : content(0, legs.size() / 2).entrySet()) {
        count += half.getValue() * rest.getOrDefault(half.getKey().conjugate(), 0);
      }
      invariants = count;
    }
    return count;
  }

  /** Returns the ways to couple the legs one by one to the singlet: a basis of the invariants. */
  public List<List<Coupling>> couplings() {
    List<List<Coupling>> paths = List.of(List.of());
    for (int leg = 0; leg < legs.size(); leg++) {
      Map<Irrep, Integer> rest = content(leg + 1, legs.size());
      List<List<Coupling>> longer = new ArrayList<>();
      for (List<Coupling> path : paths) {
        Irrep.Fusion fusion = (leg == 0 ? trivial : path.get(leg - 1).irrep()).times(legs.get(leg));
        for (Irrep reached : fusion.irreps()) {
          for (int copy = 0;
              rest.containsKey(reached.conjugate()) && copy < fusion.copiesOf(reached);
              copy++) {
            longer.add(
                Stream.concat(path.stream(), Stream.of(new Coupling(reached, copy))).toList());
          }
        }
      }
      paths = longer;
    }
    return paths;
  }

  private Map<Irrep, Integer> content(int from, int to) {
    Map<Irrep, Integer> content = Map.of(trivial, 1);
    for (Irrep leg : legs.subList(from, to)) {
      Map<Irrep, Integer> next = new HashMap<>();
      content.forEach(
          (irrep, count) -> {
            Irrep.Fusion fusion = irrep.times(leg);
            for (int k = 0; k < fusion.irreps().length; k++) {
              next.merge(fusion.irreps()[k], count * fusion.copies()[k], Integer::sum);
            }
          });
      content = next;
    }
    return content;
  }
}
