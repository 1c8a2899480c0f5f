package org.glueball.api;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A site of the infinite lattice.
 *
 * @param index which site of the unit cell
 * @param cell which cell, in multiples of the basis vectors
 */
public record Site(int index, List<Integer> cell) {
  /** Copies the cell. */
  public Site {
    cell = List.copyOf(cell);
  }

  /** Returns site number {@code index} of the given cell. */
  public static Site of(int index, Integer... cell) {
    return new Site(index, List.of(cell));
  }

  /** Returns this site as seen from the cell of {@code origin}. */
  public Site relativeTo(Site origin) {
    return new Site(
        index,
        IntStream.range(0, cell.size()).mapToObj(i -> cell.get(i) - origin.cell.get(i)).toList());
  }

  @Override
  public String toString() {
    return "site " + index + " of cell " + cell;
  }
}
