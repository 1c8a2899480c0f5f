package org.glueball.finite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glueball.api.Refusal;
import org.glueball.engine.Momentum;
import org.glueball.internal.network.Region;

/**
 * A finite piece of a lattice.
 *
 * @param cells along each basis vector in which the lattice repeats
 * @param open whether it is just the plaquettes of those cells with their links
 * @param boundaries of each direction. Unless the shape is {@code open}, an open direction also
 *     keeps the plaquettes that lie inside and belong to a neighbouring cell, so that one cubic
 *     cell has six faces.
 */
public record Shape(List<Integer> cells, boolean open, List<Boundary> boundaries) {
  private static final int LONGEST = 40;

  /** How a direction ends. */
  public enum Boundary {
    PERIODIC,
    OPEN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Refuses a periodic direction that is too short to hold a plaquette. */
  public Shape {
    cells = List.copyOf(cells);
    boundaries = List.copyOf(boundaries);
    if (boundaries.size() != cells.size() || (open && boundaries.contains(Boundary.PERIODIC))) {
      throw new Refusal("the boundaries " + boundaries + " do not fit the cells " + cells);
    }
    for (int axis = 0; axis < cells.size(); axis++) {
      boolean periodic = boundaries.get(axis) == Boundary.PERIODIC;
      if (cells.get(axis) < (periodic ? 2 : 1) || cells.get(axis) > LONGEST) {
        String rule =
            Set.copyOf(boundaries).size() > 1
                ? "an open direction has 1 and a periodic one 2 to " + LONGEST + " cells"
                : (periodic ? "a torus has 2" : "an open lattice has 1")
                    + " to "
                    + LONGEST
                    + " cells each way";
        throw new Refusal(rule + ", not " + cells);
      }
    }
  }

  /** Makes a torus, or the plaquettes of some cells. */
  public Shape(List<Integer> cells, boolean open) {
    this(cells, open, Collections.nCopies(cells.size(), open ? Boundary.OPEN : Boundary.PERIODIC));
  }

  /** Returns a periodic one. */
  public static Shape torus(Integer... cells) {
    return new Shape(List.of(cells), false);
  }

  /** Returns the plaquettes of some cells. */
  public static Shape open(Integer... cells) {
    return new Shape(List.of(cells), true);
  }

  /** Returns one with a boundary for each direction, and every plaquette inside. */
  public static Shape of(List<Integer> cells, List<Boundary> boundaries) {
    return new Shape(cells, false, boundaries);
  }

  /** Tells whether every direction is periodic. */
  public boolean isTorus() {
    return !boundaries.contains(Boundary.OPEN);
  }

  /** Returns the cells, as in {@code 3x2}. */
  public String size() {
    return cells.stream().map(String::valueOf).collect(Collectors.joining("x"));
  }

  @Override
  public String toString() {
    if (open || isTorus()) {
      return size() + (open ? " open" : " torus");
    }
    return boundaries.stream()
        .map(String::valueOf)
        .collect(Collectors.joining(",", size() + " ", ""));
  }

  /**
   * Returns the cells after which a direction repeats; an open one has no translation, like a
   * period of 1.
   */
  int period(int axis) {
    return boundaries.get(axis) == Boundary.PERIODIC ? cells.get(axis) : 1;
  }

  Region region() {
    return new Region(cells, boundaries.stream().map(Boundary.OPEN::equals).toList(), !open);
  }

  /** Returns every momentum that the shape allows. */
  List<Momentum> momenta() {
    List<List<Double>> all = List.of(List.of());
    for (int axis = 0; axis < cells.size(); axis++) {
      List<List<Double>> longer = new ArrayList<>();
      for (List<Double> point : all) {
        for (int k = 0; k < period(axis); k++) {
          longer.add(Stream.concat(point.stream(), Stream.of((double) k / period(axis))).toList());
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
      if (Math.abs(Math.IEEEremainder(fractions[axis] * period(axis), 1)) > 1e-9) {
        throw new Refusal(
            !boundaries.contains(Boundary.PERIODIC)
                ? "an open lattice has no momentum"
                : "on the "
                    + this
                    + ", coordinate "
                    + (axis + 1)
                    + " of a momentum is "
                    + (period(axis) == 1 ? "0" : "a multiple of 1/" + period(axis)));
      }
    }
    return fractions;
  }
}
