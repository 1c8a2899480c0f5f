package org.glueball.finite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.glueball.api.Refusal;
import org.glueball.internal.hamiltonian.ElectricTerm;
import org.glueball.internal.network.Labels;
import org.glueball.theory.Numerals;

/** What to suggest in place of a system that is too large for some levels. */
record SmallerSystems(FiniteSystem system, Labels labels, int components, int levels) {
  /**
   * Returns the refusal of a size.
   *
   * @param with the string that the system has, in words
   * @param how the word that says how well the size is known
   */
  TooLarge refusal(FiniteSize size, String with, String how) {
    return new TooLarge(
        system.theory()
            + " on the "
            + system.shape()
            + (with.isEmpty() ? " with" : with + " and")
            + " the cutoff "
            + Numerals.plain(system.cutoff())
            + " has "
            + how
            + Numerals.digits(size.states(), 2)
            + " states, which take "
            + how
            + Numerals.bytes(size.heapBytes(components, levels))
            + " of heap, and there are "
            + Numerals.bytes((double) Runtime.getRuntime().maxMemory())
            + ". "
            + (with.isEmpty()
                ? largestThatFits()
                : "A string leaves less symmetry than the vacuum, so it takes a smaller size or"
                    + " cutoff."));
  }

  private String largestThatFits() {
    List<String> ways = new ArrayList<>();
    largestCutoff()
        .ifPresent(
            casimir ->
                ways.add(
                    "at this size is the cutoff "
                        + Numerals.plain(Math.ceil(1000 * casimir - 1e-6) / 1000)));
    largestShape().ifPresent(shape -> ways.add("at this cutoff is the size " + shape.size()));
    return ways.isEmpty()
        ? "Nothing fits unless both the size and the cutoff are smaller."
        : "The largest that fits " + String.join(", and ", ways) + ".";
  }

  private boolean fits(FiniteSystem other) {
    return other.estimate().fits(components, levels);
  }

  private Optional<Double> largestCutoff() {
    List<Double> cutoffs =
        labels.irreps().stream().skip(1).map(ElectricTerm::eigenvalue).distinct().sorted().toList();
    return cutoffs.stream()
        .limit(cutoffs.size() - 1L)
        .takeWhile(casimir -> fits(system.withCutoff(casimir)))
        .reduce(Math::max);
  }

  /** Grows the sides in turn, from the shortest that the theory allows. */
  private Optional<Shape> largestShape() {
    Shape shape = system.shape();
    int dimension = shape.cells().size();
    int shortest =
        !shape.boundaries().contains(Shape.Boundary.PERIODIC)
            ? 1
            : system.theory().changedWeights().containsKey("rectangle") ? 3 : 2;
    Optional<Shape> largest = Optional.empty();
    for (int sum = shortest * dimension; sum < dimension * Collections.max(shape.cells()); sum++) {
      List<Integer> cells = new ArrayList<>();
      for (int axis = 0; axis < dimension; axis++) {
        cells.add(Math.min(shape.cells().get(axis), (sum + dimension - 1 - axis) / dimension));
      }
      Shape other = new Shape(cells, shape.open(), shape.boundaries());
      Optional<FiniteSystem> smaller = on(other);
      if (other.equals(shape) || smaller.filter(found -> !fits(found)).isPresent()) {
        break;
      }
      largest = smaller.isPresent() ? Optional.of(other) : largest;
    }
    return largest;
  }

  /** Quarks do not go on every shape. */
  private Optional<FiniteSystem> on(Shape shape) {
    try {
      FiniteSystem other = system.withShape(shape);
      other.estimate();
      return Optional.of(other);
    } catch (Refusal notStaggered) {
      return Optional.empty();
    }
  }
}
