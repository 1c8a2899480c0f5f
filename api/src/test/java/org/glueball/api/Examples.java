package org.glueball.api;

import java.util.List;

/** Small plugins that obey their laws, as data that a test can spoil. */
public final class Examples {
  public static final int[][] QUARTER_TURN = {{0, -1}, {1, 0}};
  public static final int[][] MIRROR = {{1, 0}, {0, -1}};

  private Examples() {}

  /** A lattice as data. */
  public record Lattice(String name, String description, UnitCell unitCell, PointGroup pointGroup)
      implements LatticeSymmetry {}

  /** A Lie group as data. */
  public record Cartan(
      String name,
      String description,
      List<List<Integer>> cartanMatrix,
      List<Integer> highestWeight)
      implements LieGroup {}

  /** A finite group as data. */
  public record Generated(String name, String description, List<ComplexMatrix> generators)
      implements FiniteGroup {}

  /** Returns a cell of one site and one plaquette, spanned by two vectors. */
  public static UnitCell parallelogram(double[]... basis) {
    Site origin = Site.of(0, 0, 0);
    return UnitCell.spannedBy(basis)
        .site(0, 0)
        .link(origin, Site.of(0, 1, 0))
        .link(origin, Site.of(0, 0, 1))
        .plaquette(origin, Site.of(0, 1, 0), Site.of(0, 1, 1), Site.of(0, 0, 1));
  }

  public static UnitCell square() {
    return parallelogram(new double[] {1, 0}, new double[] {0, 1});
  }
}
