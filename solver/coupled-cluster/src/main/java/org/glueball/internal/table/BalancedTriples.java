package org.glueball.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.basis.Extent;
import org.glueball.internal.basis.Orbit;
import org.glueball.internal.basis.PairWalk;

/**
 * The triples of the balanced truncation, with order(b) + order(c) + area(a) at most N.
 *
 * <p>Most of a product of two large factors is dropped, so the two smallest of the three patterns
 * are multiplied and the largest is looked up. With b the smaller factor, there are three cases:
 *
 * <ol>
 *   <li>area(a) is at least order(c): a lies in b times c;
 *   <li>it is less, and a shares a link with b: c lies in a times the conjugate of b;
 *   <li>it is less, and they share none: b cancels a part of c, and a is the rest.
 * </ol>
 */
final class BalancedTriples implements Triples {
  private final Basis basis;
  private final int limit;
  private final List<Kin> byOrder;
  private final List<Kin> byArea;

  /** Bounds on the patterns up to each order, and up to each area. */
  private final Extent[] upToOrder;

  private final Extent[] upToArea;

  /** The closed or the open orbits of one order or area, by index, with the sums of their sizes. */
  private record Kin(int measure, boolean open, List<Orbit> orbits, double[] sizeBefore) {
    /** How many of them come before an index. */
    int before(int index) {
      int low = 0;
      for (int high = orbits.size(); low < high; ) {
        int middle = (low + high) >>> 1;
        if (orbits.get(middle).index() < index) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }

  /** Receives the first orbits of a kin. */
  private interface Partners {
    void accept(Kin kin, int count);
  }

  BalancedTriples(Basis basis) {
    this.basis = basis;
    limit = basis.rule().order();
    byOrder = kins(Orbit::order);
    byArea = kins(Orbit::area);
    upToOrder = extents(Orbit::order);
    upToArea = extents(Orbit::area);
  }

  private List<Kin> kins(ToIntFunction<Orbit> measure) {
    List<Kin> kins = new ArrayList<>();
    basis.orbits().stream()
        .skip(1)
        .filter(this::actsBack)
        .collect(
            Collectors.groupingBy(
                orbit -> 2 * measure.applyAsInt(orbit) + (basis.isOpen(orbit) ? 1 : 0),
                TreeMap::new,
                Collectors.toList()))
        .forEach(
            (key, orbits) -> {
              double[] sums = new double[orbits.size() + 1];
              for (int k = 0; k < orbits.size(); k++) {
                sums[k + 1] = sums[k] + Triples.size(orbits.get(k)) * (key >> 1);
              }
              kins.add(new Kin(key >> 1, key % 2 == 1, orbits, sums));
            });
    return kins;
  }

  private Extent[] extents(ToIntFunction<Orbit> measure) {
    return IntStream.rangeClosed(0, limit)
        .mapToObj(
            most ->
                Extent.of(
                    basis.orbits().stream()
                        .filter(orbit -> actsBack(orbit) && measure.applyAsInt(orbit) <= most)))
        .toArray(Extent[]::new);
  }

  @Override
  public void forEach(PairWalk walk, Orbit owner, Consumer<Triple> visitor) {
    if (!actsBack(owner)) {
      return;
    }
    Basis.Placed fixed = new Basis.Placed(owner, 0);
    walk.fix(owner, false);
    asLargerFactor(
        owner,
        each(
            b -> {
              int most = limit - b.order() - owner.order();
              walk.walk(
                  b,
                  false,
                  new PairWalk.Target(
                      upToArea[most], a -> a.area() >= owner.order() && a.area() <= most),
                  (moving, a, equivalents) ->
                      Triple.offer(basis, a, moving, fixed, owner, equivalents, visitor));
            }));
    asResult(
        owner,
        each(
            b ->
                walk.walk(
                    b,
                    true,
                    largerFactors(owner, b),
                    (moving, c, equivalents) ->
                        Triple.offer(basis, fixed, moving, c, owner, equivalents, visitor))));
    int room = limit - owner.order();
    walk.cancel(
        new PairWalk.Target(
            upToOrder[room],
            b -> b.index() > 0 && !basis.isOpen(b) && b.order() <= room && isSmaller(b, owner)),
        (b, a, equivalents) -> {
          if (a.orbit().area() < owner.order() && b.orbit().order() + a.orbit().area() <= room) {
            Triple.offer(basis, a, b, fixed, owner, equivalents, visitor);
          }
        });
    walk.fix(owner, true);
    asSmallerFactor(
        owner,
        each(
            a ->
                walk.walk(
                    a,
                    false,
                    largerFactors(a, owner),
                    (moving, c, equivalents) ->
                        Triple.offer(basis, moving, fixed, c, owner, equivalents, visitor))));
  }

  @Override
  public double cost(Orbit owner) {
    if (!actsBack(owner)) {
      return 0;
    }
    double[] sum = {1};
    Partners adding = (kin, count) -> sum[0] += kin.sizeBefore()[count];
    asLargerFactor(owner, adding);
    asResult(owner, adding);
    asSmallerFactor(owner, adding);
    return Triples.size(owner) * basis.kinematics().group().operations() * sum[0];
  }

  /** The factors b of the first case. At most one factor holds a string. */
  private void asLargerFactor(Orbit c, Partners partners) {
    for (Kin b : byOrder) {
      if (b.measure() <= c.order()
          && b.measure() + 2 * c.order() <= limit
          && !(b.open() && basis.isOpen(c))) {
        partners.accept(b, b.measure() < c.order() ? b.orbits().size() : b.before(c.index() + 1));
      }
    }
  }

  /** The factors b of the second case that do not come after a. */
  private void asResult(Orbit a, Partners partners) {
    for (Kin b : byOrder) {
      if ((basis.isOpen(a) || !b.open()) && leavesRoom(a.area(), b.measure())) {
        partners.accept(b, b.before(a.index() + 1));
      }
    }
  }

  /** The results a of the second case that come before b. */
  private void asSmallerFactor(Orbit b, Partners partners) {
    for (Kin a : byArea) {
      if ((a.open() || !basis.isOpen(b)) && leavesRoom(a.measure(), b.order())) {
        partners.accept(a, a.before(b.index()));
      }
    }
  }

  /** A basis with strings begins with all of the vacuum's, of which only a part acts on them. */
  private boolean actsBack(Orbit orbit) {
    return orbit.order() + orbit.area() <= limit;
  }

  private boolean leavesRoom(int area, int smallerOrder) {
    return area + smallerOrder + Math.max(smallerOrder, area + 1) <= limit;
  }

  private PairWalk.Target largerFactors(Orbit a, Orbit b) {
    int most = limit - a.area() - b.order();
    return new PairWalk.Target(
        upToOrder[most], c -> c.order() > a.area() && c.order() <= most && isSmaller(b, c));
  }

  private static boolean isSmaller(Orbit b, Orbit c) {
    return b.order() < c.order() || (b.order() == c.order() && b.index() <= c.index());
  }

  private static Partners each(Consumer<Orbit> action) {
    return (kin, count) -> kin.orbits().subList(0, count).forEach(action);
  }
}
