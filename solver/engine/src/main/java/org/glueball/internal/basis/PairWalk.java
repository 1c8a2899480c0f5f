package org.glueball.internal.basis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.SpaceGroup;

/**
 * Walks over the products of two patterns that share a link, once per orbit of pairs, and finds the
 * stored patterns in each. It is scratch space for one thread.
 *
 * <p>The later pattern c stays where it is stored, the earlier pattern b takes every position, and
 * a is a pattern in their product.
 */
public final class PairWalk {
  private final Basis basis;
  private final SpaceGroup group;
  private final Irrep trivial;
  private final Cluster cluster;
  private final IntArrayList shifts = new IntArrayList();

  /**
   * Two factors in a relative position.
   *
   * @param equivalents how many positions of b the stabiliser of c makes of this one
   */
  public record Pair(Basis.Placed b, Orbit c, int equivalents) {
    /** Returns (eps_a - eps_b - eps_c) / 2, which turns a plain product into one of derivatives. */
    public BigFraction derivativeFactor(Orbit a) {
      return a.pattern()
          .exactElectricEnergy()
          .subtract(b.orbit().pattern().exactElectricEnergy())
          .subtract(c.pattern().exactElectricEnergy())
          .divide(2);
    }
  }

  /** Prepares a walk. */
  public PairWalk(Basis basis) {
    this.basis = basis;
    group = basis.kinematics().group();
    trivial = basis.kinematics().irreps().trivial();
    cluster = basis.kinematics().newCluster();
  }

  /** Returns the cluster, which holds the current pair and pattern while a visitor runs. */
  public Cluster cluster() {
    return cluster;
  }

  /** Visits the products of c with each of some orbits. */
  public void walk(Orbit c, List<Orbit> partners, BiConsumer<Pair, Basis.Placed> visitor) {
    basis.kinematics().load(cluster, c.pattern());
    for (Orbit b : partners) {
      for (int g = 0; g < group.operations(); g++) {
        if (isFirstImage(b, g)) {
          Pattern image = b.pattern().image(group, g);
          findShifts(image, c.pattern());
          for (int k = 0; k < shifts.size(); k++) {
            int element = shifts.getInt(k) + g;
            int equivalents = equivalents(b, element, c);
            if (equivalents > 0) {
              multiply(new Pair(new Basis.Placed(b, element), c, equivalents), image, visitor);
            }
          }
        }
      }
    }
  }

  /** Visits the product of one pair, whether or not its factors share a link. */
  public void expand(Basis.Placed b, Orbit c, BiConsumer<Pair, Basis.Placed> visitor) {
    basis.kinematics().load(cluster, c.pattern());
    multiply(
        new Pair(b, c, 1), b.orbit().pattern().image(group, Cells.index(b.element())), visitor);
  }

  private boolean isFirstImage(Orbit b, int g) {
    for (int symmetry : b.stabiliser()) {
      if (Cells.index(group.compose(g, Cells.index(symmetry))) < g) {
        return false;
      }
    }
    return true;
  }

  /**
   * Collects the translations that put links of the image on links of c. Links that are not shared
   * survive in every pattern of the product, so positions that leave too many of them are dropped
   * here; in the projected truncation those are most.
   */
  private void findShifts(Pattern image, Pattern c) {
    shifts.clear();
    for (int target : c.links()) {
      for (int link : image.links()) {
        if (Cells.index(link) == Cells.index(target)) {
          shifts.add(target - link);
        }
      }
    }
    int[] sorted = shifts.elements();
    Arrays.sort(sorted, 0, shifts.size());
    int fewestShared = Math.max(1, (image.size() + c.size() - basis.largestPattern() + 1) / 2);
    int different = 0;
    int shared = 0;
    for (int k = 0; k < shifts.size(); k++) {
      shared++;
      if (k + 1 == shifts.size() || sorted[k + 1] != sorted[k]) {
        if (shared >= fewestShared) {
          sorted[different++] = sorted[k];
        }
        shared = 0;
      }
    }
    shifts.size(different);
  }

  /** The size of a position's orbit under the stabiliser of c, or 0 if it is not the least. */
  private int equivalents(Orbit b, int element, Orbit c) {
    int[] stabiliser = c.stabiliser();
    if (stabiliser.length == 1) {
      return 1;
    }
    int position = b.leastPlacement(group, element);
    int fixing = 1;
    for (int k = 1; k < stabiliser.length; k++) {
      int moved = b.leastPlacement(group, group.compose(stabiliser[k], element));
      if (moved < position) {
        return 0;
      }
      fixing += moved == position ? 1 : 0;
    }
    return stabiliser.length / fixing;
  }

  private void multiply(Pair pair, Pattern image, BiConsumer<Pair, Basis.Placed> visitor) {
    Pattern c = pair.c().pattern();
    int sites = cluster.siteCount();
    int shift = Cells.cell(pair.b().element());
    for (int k = 0; k < image.size(); k++) {
      int number = cluster.numberOf(image.links()[k] + shift);
      cluster.put(
          image.links()[k] + shift,
          image.irreps()[k].times(number < 0 ? trivial : c.irreps()[number]).irreps());
    }
    basis.search(cluster, a -> visitor.accept(pair, a));
    cluster.truncate(c.size(), sites);
    for (int link : image.links()) {
      int number = cluster.numberOf(link + shift);
      if (number >= 0) {
        cluster.put(link + shift, trivial.times(c.irreps()[number]).irreps());
      }
    }
  }
}
