package org.glueball.smeared.internal.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;

/**
 * A function of the links near one cell: the sum of Re tr / n or Im tr / n over some loops of
 * smeared links, or the square of that sum.
 *
 * @param shape the loops in words
 * @param order the lowest that holds it
 * @param level the number of smearing steps
 */
public record LocalFunction(
    String shape, int order, int level, List<int[]> loops, boolean imaginary, boolean squared) {
  /** Returns Re tr / n of one loop of plain links. */
  static LocalFunction of(String shape, int order, int[] loop) {
    return new LocalFunction(shape, order, 0, List.of(loop), false, false);
  }

  /** Returns the same on smeared links, from some order on. */
  LocalFunction at(int smearings, int fromOrder) {
    return new LocalFunction(
        shape, Math.max(order, fromOrder), smearings, loops, imaginary, squared);
  }

  /** Returns the function of the same loops that changes its sign under C. */
  LocalFunction imaginaryPart() {
    return new LocalFunction(shape, order, level, loops, true, squared);
  }

  /** Returns its image under an element of the space group. */
  LocalFunction image(SpaceGroup group, int element) {
    List<int[]> images = new ArrayList<>();
    for (int[] loop : loops) {
      images.add(Arrays.stream(loop).map(step -> group.step(element, step)).toArray());
    }
    return new LocalFunction(shape, order, level, images, imaginary, squared);
  }

  /** Returns the translation from the origin to the cell nearest to its centre. */
  int centre() {
    int[] links = loops.stream().flatMapToInt(Arrays::stream).map(Lattice::link).toArray();
    int[] cell = new int[3];
    for (int link : links) {
      for (int axis = 0; axis < cell.length; axis++) {
        cell[axis] += Cells.coordinate(link, axis);
      }
    }
    Arrays.setAll(cell, axis -> Math.floorDiv(2 * cell[axis] + links.length, 2 * links.length));
    return Cells.translation(cell[0], cell[1], cell[2]);
  }

  /** Returns a name such as {@code (Re plaquette)^2, smeared 4}. */
  public String name() {
    String sum = (imaginary ? "Im " : "Re ") + shape;
    return (squared ? "(" + sum + ")^2" : sum) + (level == 0 ? "" : ", smeared " + level);
  }
}
