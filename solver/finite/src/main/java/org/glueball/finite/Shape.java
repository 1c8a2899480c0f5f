package org.glueball.finite;

import java.util.List;
import java.util.stream.Collectors;
import org.glueball.api.Refusal;

/**
 * A finite piece of a lattice.
 *
 * @param cells along each basis vector in which the lattice repeats
 * @param open whether it is the plaquettes of those cells with their links, and not a torus
 */
public record Shape(List<Integer> cells, boolean open) {
  private static final int LONGEST = 40;

  /** Refuses a torus that is too short to hold a plaquette. */
  public Shape {
    cells = List.copyOf(cells);
    if (cells.stream().anyMatch(count -> count < (open ? 1 : 2) || count > LONGEST)) {
      throw new Refusal(
          (open ? "an open lattice has 1" : "a torus has 2")
              + " to "
              + LONGEST
              + " cells each way, not "
              + cells);
    }
  }

  /** Returns a periodic one. */
  public static Shape torus(Integer... cells) {
    return new Shape(List.of(cells), false);
  }

  /** Returns an open one. */
  public static Shape open(Integer... cells) {
    return new Shape(List.of(cells), true);
  }

  /** Returns the cells, as in {@code 3x2}. */
  public String size() {
    return cells.stream().map(String::valueOf).collect(Collectors.joining("x"));
  }

  @Override
  public String toString() {
    return size() + (open ? " open" : " torus");
  }
}
