package org.glueball.internal.basis;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;

/** What a theory knows before any order is chosen: its irreps, symmetries and generic products. */
public record Kinematics(Irreps irreps, SpaceGroup group, GenericProducts products) {
  /** Derives the generic products. */
  public static Kinematics of(Irreps irreps, SpaceGroup group) {
    return new Kinematics(irreps, group, new GenericProducts(group));
  }

  /** Tells whether the lattice has static charges. */
  public boolean hasStrings() {
    return lattice().orientedLoops() > lattice().orientedPlaquettes();
  }

  /** Returns the lattice. */
  public Lattice lattice() {
    return group.lattice();
  }

  /** Returns new scratch space. */
  public Cluster newCluster() {
    return new Cluster(lattice(), irreps);
  }

  /** Makes a cluster hold just one pattern. */
  public void load(Cluster cluster, Pattern pattern) {
    cluster.truncate(0, 0);
    for (int k = 0; k < pattern.size(); k++) {
      cluster.put(pattern.links()[k], irreps.trivial().times(pattern.irreps()[k]).irreps());
    }
  }

  /** Makes a cluster hold the links of a generic product, with all irreps in their strands. */
  void load(Cluster cluster, GenericProduct product) {
    cluster.truncate(0, 0);
    product
        .strands(lattice())
        .forEach((link, strands) -> cluster.put(link, irreps.onStrands(strands[0], strands[1])));
  }

  /** Makes a cluster hold the product of two patterns, visiting a third. */
  public void load(Cluster cluster, Basis.Placed a, Basis.Placed b, Basis.Placed c) {
    load(cluster, c.orbit().pattern().image(group, c.element()));
    Pattern factor = b.orbit().pattern().image(group, b.element());
    for (int k = 0; k < factor.size(); k++) {
      int number = cluster.numberOf(factor.links()[k]);
      cluster.put(
          factor.links()[k],
          factor
              .irreps()[k]
              .times(number < 0 ? irreps.trivial() : cluster.chosen(number))
              .irreps());
    }
    IntStream.range(0, cluster.linkCount())
        .forEach(number -> cluster.select(number, irreps.trivial()));
    Pattern result = a.orbit().pattern().image(group, a.element());
    for (int k = 0; k < result.size(); k++) {
      cluster.select(cluster.numberOf(result.links()[k]), result.irreps()[k]);
    }
  }

  /** The most strands in a pattern of some area, which holds a string if the product does. */
  int mostStrands(GenericProduct product, int area) {
    IntUnaryOperator length =
        plaquette -> lattice().steps(Cells.ORIGIN + Cells.index(plaquette)).length;
    int longest =
        IntStream.range(0, lattice().orientedPlaquettes()).map(length).max().orElseThrow();
    return longest * (area - 1)
        + Math.max(longest, Arrays.stream(product.plaquettes()).map(length).max().orElseThrow());
  }

  /** The steps around the longest string. */
  int longestString() {
    return IntStream.range(lattice().orientedPlaquettes(), lattice().orientedLoops())
        .map(kind -> lattice().steps(Cells.ORIGIN + kind).length)
        .max()
        .orElse(0);
  }
}
