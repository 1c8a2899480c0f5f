package org.glueball.internal.lattice;

import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.CellSymmetry;
import org.glueball.api.IntMatrix;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.internal.numeric.Vectors;

/**
 * Which cell a site is packed in. An oblique basis, or sites far from the origin, would waste the
 * few bits of {@link Cells}. Such a lattice is packed in a reduced basis, with every site in the
 * cell nearest to it.
 *
 * @param basis the packed axes, as columns in the plugin's basis
 * @param shifts for each site of the plugin's cell, its packed cell
 */
record Packing(IntMatrix basis, IntMatrix inverse, List<double[]> shifts) {
  /** A cell within these bounds is packed as written, as its stored tables expect. */
  private static final int WIDEST = 2;

  private static final int FARTHEST = 4;

  static Packing of(UnitCell cell, int periodic) {
    IntMatrix identity = IntMatrix.identity(cell.dimension());
    Packing written =
        new Packing(
            identity,
            identity,
            Collections.nCopies(cell.sites().size(), new double[cell.dimension()]));
    IntMatrix basis = new CellSymmetry(cell, periodic).reducedBasis();
    IntMatrix inverse = basis.inverse();
    Packing reduced =
        new Packing(
            basis,
            inverse,
            cell.sites().stream()
                .map(
                    site ->
                        Arrays.stream(inverse.times(array(site)))
                            .map(entry -> Math.floor(entry + 1e-6))
                            .toArray())
                .toList());
    boolean far =
        Stream.concat(
                cell.plaquettes().stream().flatMap(List::stream),
                cell.links().stream().map(UnitCell.Link::tail))
            .flatMapToDouble(site -> Arrays.stream(cell.position(site)))
            .anyMatch(entry -> Math.abs(entry) > FARTHEST);
    return far || written.widest(cell) > Math.max(WIDEST, reduced.widest(cell)) ? reduced : written;
  }

  boolean isAsWritten() {
    return basis.equals(IntMatrix.identity(basis.rows()))
        && shifts.stream().allMatch(shift -> Vectors.norm(shift) == 0);
  }

  /** The most packed cells between two corners of a plaquette. */
  int widest(UnitCell cell) {
    return cell.plaquettes().stream()
        .flatMapToInt(
            corners -> IntStream.range(0, cell.dimension()).map(axis -> width(corners, axis)))
        .max()
        .orElse(1);
  }

  private int width(List<Site> corners, int axis) {
    IntSummaryStatistics range =
        corners.stream().mapToInt(site -> packed(site).get(axis)).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** A site, counted from the cell at the origin. */
  int offset(Site site) {
    return Cells.translation(packed(site)) + site.index();
  }

  Site site(int packed) {
    return new Site(
        Cells.index(packed),
        whole(basis.times(Vectors.sum(coordinates(packed), -1, shifts.get(Cells.index(packed))))));
  }

  /** The translation of an element of the space group, in the plugin's basis. */
  List<Integer> translation(int element) {
    return whole(basis.times(coordinates(Cells.ORIGIN + element)));
  }

  int packedTranslation(List<Integer> cells) {
    return Cells.translation(whole(inverse.times(array(cells))));
  }

  IntMatrix packed(IntMatrix rotation) {
    return inverse.times(rotation).times(basis);
  }

  /** The copy of a path that starts near the origin. */
  List<Site> nearOrigin(List<Site> path) {
    Site start = new Site(0, whole(basis.times(array(packed(path.get(0))))));
    return isAsWritten() ? path : path.stream().map(site -> site.relativeTo(start)).toList();
  }

  private List<Integer> packed(Site site) {
    return whole(Vectors.sum(inverse.times(array(site.cell())), 1, shifts.get(site.index())));
  }

  private double[] coordinates(int packed) {
    return IntStream.range(0, basis.rows())
        .mapToDouble(axis -> Cells.coordinate(packed, axis))
        .toArray();
  }

  private static double[] array(List<? extends Number> values) {
    return values.stream().mapToDouble(Number::doubleValue).toArray();
  }

  private static List<Integer> whole(double[] values) {
    return Arrays.stream(values).mapToObj(value -> (int) Math.rint(value)).toList();
  }
}
