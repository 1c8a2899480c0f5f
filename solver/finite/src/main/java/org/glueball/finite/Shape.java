package org.glueball.finite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glueball.api.Refusal;
import org.glueball.engine.Momentum;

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

  /** Returns every momentum that the shape allows. */
  List<Momentum> momenta() {
    List<List<Double>> all = List.of(List.of());
    for (int length : cells) {
      List<List<Double>> longer = new ArrayList<>();
      for (List<Double> point : all) {
        for (int k = 0; k < (open ? 1 : length); k++) {
          longer.add(Stream.concat(point.stream(), Stream.of((double) k / length)).toList());
        }
      }
      all = longer;
    }
    return all.stream().map(Momentum::new).toList();
  }

  /** Returns the coordinates of a momentum, and refuses one that the shape does not allow. */
  double[] allowed(Momentum momentum) {
    double[] fractions = momentum.fractions().stream().mapToDouble(fraction -> fraction).toArray();
    if (fractions.length != cells.size()) {
      throw new Refusal(
          "a momentum here has " + cells.size() + " coordinates, not " + fractions.length);
    }
    for (int axis = 0; axis < fractions.length; axis++) {
      int length = open ? 1 : cells.get(axis);
      if (Math.abs(Math.IEEEremainder(fractions[axis] * length, 1)) > 1e-9) {
        throw new Refusal(
            open
                ? "an open lattice has no momentum"
                : "on the "
                    + this
                    + ", coordinate "
                    + (axis + 1)
                    + " of a momentum is a multiple of 1/"
                    + length);
      }
    }
    return fractions;
  }
}
