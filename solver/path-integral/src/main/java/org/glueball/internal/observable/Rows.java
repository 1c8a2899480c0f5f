package org.glueball.internal.observable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.Site;
import org.glueball.internal.hamiltonian.ShortestStrings;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.numeric.Vectors;

/**
 * The nearest parallel copies of a straight path, and the ways across to them. On a lattice like
 * the triangular one every other row is shifted along the path, so a way across zigzags.
 *
 * @param path from a site to its copy in another cell
 */
record Rows(Lattice lattice, int periodic, int[] path) {

  private static final double SAME = 1e-6;

  /**
   * Returns a packed translation to the next row in each direction, one of each two opposite ones.
   */
  List<int[]> directions() {
    int codes = (int) Math.pow(7, periodic);
    List<int[]> shifts = new ArrayList<>();
    // The upper half of the codes has one of each two opposite translations.
    for (int code = codes / 2 + 1; code < codes; code++) {
      int[] shift = new int[3];
      for (int axis = 0, rest = code; axis < periodic; axis++, rest /= 7) {
        shift[axis] = rest % 7 - 3;
      }
      if (Math.abs(offset(shift)) < 0.5 + SAME
          && distance(shift) > SAME
          && shifts.stream().noneMatch(other -> isAlongside(shift, other))) {
        shifts.add(shift);
      }
    }
    double least = shifts.stream().mapToDouble(this::distance).min().orElse(0);
    shifts.removeIf(shift -> distance(shift) > (1 + SAME) * least);
    return shifts;
  }

  /** Returns the Cartesian distance from the path to the row that a translation leads to. */
  double distance(int[] shift) {
    return Vectors.norm(across(shift));
  }

  /**
   * Returns a path over each of some rows in turn, which together stay closest to a right angle.
   */
  private List<int[]> crossing(int[] direction, int rows) {
    int[] along = Smearing.shift(lattice, path);
    List<int[]> pieces = new ArrayList<>();
    for (int row = 1; row <= rows; row++) {
      int back =
          (int)
              (Math.round(row * offset(direction) - SAME)
                  - Math.round((row - 1) * offset(direction) - SAME));
      int[] shift =
          IntStream.range(0, 3).map(axis -> direction[axis] - back * along[axis]).toArray();
      List<List<Site>> found =
          ShortestStrings.paths(
              lattice.unitCell(), Cells.index(lattice.start(path[0])), translation(shift));
      pieces.add(Smearing.fromOrigin(lattice, lattice.along(found.get(0))));
    }
    return pieces;
  }

  /** Returns the loop that is some paths wide, and crosses some rows. */
  int[] rectangle(int width, int[] direction, int rows) {
    List<int[]> along = Collections.nCopies(width, path);
    List<int[]> across = crossing(direction, rows);
    int[] out = joined(Stream.concat(along.stream(), across.stream()).toList());
    int[] back = joined(Stream.concat(across.stream(), along.stream()).toList());
    return IntStream.concat(Arrays.stream(out), Arrays.stream(Lattice.reversed(back))).toArray();
  }

  /** Puts paths end to end, each of which starts in the cell at the origin. */
  int[] joined(List<int[]> pieces) {
    IntStream.Builder steps = IntStream.builder();
    int moved = 0;
    for (int[] piece : pieces) {
      for (int step : piece) {
        steps.add(step + 2 * moved);
      }
      int[] shift = Smearing.shift(lattice, piece);
      moved += Cells.translation(shift[0], shift[1], shift[2]);
    }
    return steps.build().toArray();
  }

  private boolean isAlongside(int[] one, int[] other) {
    return Math.abs(Vectors.dot(across(one), across(other)))
        > (1 - SAME) * Math.pow(Math.max(distance(one), distance(other)), 2);
  }

  /** How far a translation moves along the path, in lengths of the path. */
  private double offset(int[] shift) {
    double[] along = cartesian(Smearing.shift(lattice, path));
    return Vectors.dot(along, cartesian(shift)) / Vectors.dot(along, along);
  }

  private double[] across(int[] shift) {
    return Vectors.sum(cartesian(shift), -offset(shift), cartesian(Smearing.shift(lattice, path)));
  }

  private List<Integer> translation(int[] shift) {
    return lattice.translation(Cells.translation(shift[0], shift[1], shift[2]));
  }

  private double[] cartesian(int[] shift) {
    return lattice
        .unitCell()
        .cartesian(translation(shift).stream().mapToDouble(entry -> entry).toArray());
  }
}
