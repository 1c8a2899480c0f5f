package org.glueball.internal.hamiltonian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glueball.api.CellSymmetry;
import org.glueball.api.Refusal;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.numeric.Vectors;

/** Finds the flat loops that parallelogram plaquettes tile. */
final class Rectangles {
  private final UnitCell cell;
  private final double[] corner;
  private final double[] along;
  private final double[] across;

  private Rectangles(UnitCell cell, List<Site> corners) {
    this.cell = cell;
    corner = cell.position(corners.get(0));
    along = Vectors.sum(cell.position(corners.get(1)), -1, corner);
    across = Vectors.sum(cell.position(corners.get(3)), -1, corner);
  }

  /** Returns the steps around one loop of each class under translations, lying either way. */
  static List<int[]> of(Lattice lattice, int width, int height) {
    Map<List<Integer>, int[]> loops = new LinkedHashMap<>();
    for (List<Site> plaquette : lattice.unitCell().plaquettes()) {
      List<Site> corners = new ArrayList<>(plaquette);
      for (int turn = 0; turn < 8 && corners.size() == 4; turn++) {
        Collections.rotate(corners, 1);
        if (turn == 4) {
          Collections.reverse(corners);
        }
        Rectangles grid = new Rectangles(lattice.unitCell(), corners);
        if (grid.isTiled(width, height)) {
          int[] steps = lattice.around(grid.boundary(0, 0, width, height));
          int[] links = Arrays.stream(steps).map(Lattice::link).sorted().toArray();
          loops.putIfAbsent(
              Arrays.stream(links).mapToObj(link -> link - Cells.cell(links[0])).toList(), steps);
        }
      }
    }
    return List.copyOf(loops.values());
  }

  /** The same, but refuses a lattice that has none. */
  static List<int[]> required(Lattice lattice, int width, int height) {
    List<int[]> loops = of(lattice, width, height);
    if (loops.isEmpty()) {
      throw new Refusal(
          "this lattice has no flat "
              + width
              + "x"
              + height
              + " rectangle of four-sided plaquettes");
    }
    return loops;
  }

  private boolean isTiled(int width, int height) {
    CellSymmetry lookUp = new CellSymmetry(cell, cell.dimension());
    return IntStream.range(0, width * height)
        .mapToObj(k -> boundary(k % width, k / width, 1, 1))
        .allMatch(tile -> tile.size() == 4 && lookUp.plaquette(tile) >= 0);
  }

  private List<Site> boundary(int left, int bottom, int width, int height) {
    List<Site> sites = new ArrayList<>();
    int x = left;
    int y = bottom;
    for (int k = 0; k < 2 * (width + height); k++) {
      cell.siteAt(Vectors.sum(Vectors.sum(corner, x, along), y, across)).ifPresent(sites::add);
      int sense = k < width + height ? 1 : -1;
      if (k % (width + height) < width) {
        x += sense;
      } else {
        y += sense;
      }
    }
    return sites;
  }
}
