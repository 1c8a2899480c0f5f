package org.glueball.internal.basis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.SpaceGroup;

/**
 * Walks over the products of two patterns that share a link, once per orbit of pairs, and finds the
 * stored patterns in each. It is scratch space for one thread.
 *
 * <p>One pattern stays where it is stored, and the other takes every position.
 */
public final class PairWalk {
  private static final int SLOT_BITS = 12;

  private final Basis basis;
  private final SpaceGroup group;
  private final Irrep trivial;
  private final Cluster cluster;
  private final IntArrayList shifts = new IntArrayList();

  /**
   * A hash table by translation: 16 bits each for the links and the strands that its overlaps can
   * cancel, and a flag for the charges.
   */
  private final long[] savings = new long[1 << SLOT_BITS];

  private final int[] shiftAt = new int[savings.length];
  private final int[] filled = new int[savings.length];

  /** The numbers of the fixed factor's links of each kind. */
  private int[][] baseByKind = new int[0][];

  private int baseStrands;
  private Orbit fixed;
  private Pattern base = Pattern.EMPTY;

  /** Receives a pattern of a product while the cluster holds the links of both factors. */
  public interface Visitor {
    /**
     * Takes the factor that moves and the pattern found.
     *
     * @param equivalents how many positions the stabiliser of the fixed factor makes of this one
     */
    void visit(Basis.Placed moving, Basis.Placed found, int equivalents);
  }

  /** The patterns to look for, with bounds that hold them all. */
  public record Target(Extent extent, Predicate<Orbit> wanted) {}

  /** Prepares a walk. */
  public PairWalk(Basis basis) {
    this.basis = basis;
    group = basis.kinematics().group();
    trivial = basis.kinematics().irreps().trivial();
    cluster = basis.kinematics().newCluster();
    fixed = basis.orbits().get(0);
  }

  /** Returns the cluster. */
  public Cluster cluster() {
    return cluster;
  }

  /** Returns the target that takes every pattern of the basis. */
  public Target everything() {
    return new Target(basis.extent(), orbit -> true);
  }

  /** Makes a pattern, or its conjugate, the factor that stays. */
  public PairWalk fix(Orbit orbit, boolean conjugate) {
    fixed = orbit;
    base = conjugate ? orbit.pattern().conjugate() : orbit.pattern();
    basis.kinematics().load(cluster, base);
    baseStrands = base.strands();
    baseByKind = new int[group.lattice().links().size()][];
    Arrays.setAll(
        baseByKind,
        kind ->
            IntStream.range(0, base.size())
                .filter(k -> Cells.index(base.links()[k]) == kind)
                .toArray());
    return this;
  }

  /**
   * Visits the products of the fixed factor with a pattern, or its conjugate, in every position.
   */
  public void walk(Orbit moving, boolean conjugate, Target target, Visitor visitor) {
    Pattern pattern = conjugate ? moving.pattern().conjugate() : moving.pattern();
    boolean bothOpen = basis.isOpen(moving) && basis.isOpen(fixed);
    for (int g = 0; g < group.operations(); g++) {
      if (isFirstImage(moving, g)) {
        Pattern image = pattern.image(group, g);
        findShifts(image, target.extent(), bothOpen);
        for (int k = 0; k < shifts.size(); k++) {
          int element = shifts.getInt(k) + g;
          int equivalents = equivalents(moving, element);
          if (equivalents > 0) {
            Basis.Placed placed = new Basis.Placed(moving, element);
            multiply(
                image,
                shifts.getInt(k),
                target,
                found -> visitor.visit(placed, found, equivalents));
          }
        }
      }
    }
  }

  /** Visits the product of the fixed factor with one other, whether or not they share a link. */
  public void expand(Basis.Placed other, Consumer<Basis.Placed> visitor) {
    multiply(
        other.orbit().pattern().image(group, Cells.index(other.element())),
        Cells.cell(other.element()),
        everything(),
        visitor);
  }

  /**
   * Visits each pattern that cancels some links of the fixed factor and touches no others, with the
   * pattern that is left.
   */
  public void cancel(Target target, Visitor visitor) {
    for (int k = 0; k < base.size(); k++) {
      cluster.put(base.links()[k], new Irrep[] {trivial, base.irreps()[k].conjugate()});
    }
    basis.search(
        cluster,
        target.extent(),
        target.wanted(),
        cancelling -> {
          Pattern rest =
              new Pattern(
                  new int[base.size() - cancelling.orbit().pattern().size()],
                  new Irrep[base.size() - cancelling.orbit().pattern().size()]);
          for (int k = 0, kept = 0; k < base.size(); k++) {
            if (cluster.chosen(k).isTrivial()) {
              rest.links()[kept] = base.links()[k];
              rest.irreps()[kept++] = base.irreps()[k];
            }
          }
          basis.locate(rest).ifPresent(found -> visitor.visit(cancelling, found, 1));
        });
    basis.kinematics().load(cluster, base);
  }

  private boolean isFirstImage(Orbit moving, int g) {
    for (int symmetry : moving.stabiliser()) {
      if (Cells.index(group.compose(g, Cells.index(symmetry))) < g) {
        return false;
      }
    }
    return true;
  }

  /**
   * Collects, in ascending order, the translations that put links of the image on links of the
   * fixed factor. Positions that leave too many links or strands in every pattern of the product
   * are dropped here; those are most. Two strings must end on the same charges.
   */
  private void findShifts(Pattern image, Extent bounds, boolean bothOpen) {
    int count = 0;
    for (int j = 0; j < image.size(); j++) {
      int link = image.links()[j];
      Irrep irrep = image.irreps()[j];
      for (int k : baseByKind[Cells.index(link)]) {
        int shift = base.links()[k] - link;
        int slot = (shift * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
        while (savings[slot] != 0 && shiftAt[slot] != shift) {
          slot = (slot + 1) % savings.length;
        }
        if (savings[slot] == 0) {
          shiftAt[slot] = shift;
          filled[count++] = slot;
        }
        int least = irrep.times(base.irreps()[k]).irreps()[0].strands();
        savings[slot] +=
            (least == 0 ? 2 : 1)
                + ((long) (irrep.strands() + base.irreps()[k].strands() - least) << 16)
                + (bothOpen && group.lattice().isImaginary(link) ? 1L << 32 : 0);
      }
    }
    int linksOver = image.size() + base.size() - bounds.links();
    int strandsOver = image.strands() + baseStrands - bounds.strands();
    shifts.clear();
    for (int k = 0; k < count; k++) {
      long saved = savings[filled[k]];
      if ((saved & 0xFFFF) >= linksOver
          && ((saved >> 16) & 0xFFFF) >= strandsOver
          && (!bothOpen || saved >> 32 > 0)) {
        shifts.add(shiftAt[filled[k]]);
      }
      savings[filled[k]] = 0;
    }
    Arrays.sort(shifts.elements(), 0, shifts.size());
  }

  /**
   * The size of a position's orbit under the fixed factor's stabiliser, or 0 if it is not the
   * least.
   */
  private int equivalents(Orbit moving, int element) {
    int[] stabiliser = fixed.stabiliser();
    if (stabiliser.length == 1) {
      return 1;
    }
    int position = moving.leastPlacement(group, element);
    int fixing = 1;
    for (int k = 1; k < stabiliser.length; k++) {
      int moved = moving.leastPlacement(group, group.compose(stabiliser[k], element));
      if (moved < position) {
        return 0;
      }
      fixing += moved == position ? 1 : 0;
    }
    return stabiliser.length / fixing;
  }

  private void multiply(Pattern image, int shift, Target target, Consumer<Basis.Placed> visitor) {
    int sites = cluster.siteCount();
    for (int k = 0; k < image.size(); k++) {
      int number = cluster.numberOf(image.links()[k] + shift);
      cluster.put(
          image.links()[k] + shift,
          image.irreps()[k].times(number < 0 ? trivial : base.irreps()[number]).irreps());
    }
    basis.search(cluster, target.extent(), target.wanted(), visitor);
    cluster.truncate(base.size(), sites);
    for (int link : image.links()) {
      int number = cluster.numberOf(link + shift);
      if (number >= 0) {
        cluster.put(link + shift, trivial.times(base.irreps()[number]).irreps());
      }
    }
  }
}
