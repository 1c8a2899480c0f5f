package org.glueball.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The elements that some matrices generate, numbered from the identity in the order in which
 * products reach them.
 */
public final class GroupElements {
  /** Matrices that differ by less are one element. */
  private static final double SAME = 1e-6;

  private final List<ComplexMatrix> generators;
  private final List<ComplexMatrix> elements = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final NavigableMap<Double, List<Integer>> byProjection = new TreeMap<>();

  /** How an element is reached: as an earlier one times a generator, each by its number. */
  private record Step(int from, int generator) {}

  /**
   * Multiplies until nothing new comes.
   *
   * @throws Refusal if there are more than some number of elements
   */
  public GroupElements(List<ComplexMatrix> generators, int most) {
    this.generators = List.copyOf(generators);
    add(ComplexMatrix.identity(generators.get(0).size()), new Step(0, -1));
    for (int from = 0; from < elements.size(); from++) {
      for (int generator = 0; generator < generators.size(); generator++) {
        ComplexMatrix product = elements.get(from).times(generators.get(generator));
        if (numberOf(product) < 0) {
          add(product, new Step(from, generator));
        }
      }
      if (elements.size() > most) {
        throw new Refusal("the generators do not close within " + most + " elements");
      }
    }
  }

  private void add(ComplexMatrix element, Step step) {
    byProjection
        .computeIfAbsent(projection(element), unused -> new ArrayList<>())
        .add(elements.size());
    elements.add(element);
    steps.add(step);
  }

  /** A generic mean of the entries, which finds a matrix in spite of rounding. */
  private static double projection(ComplexMatrix matrix) {
    int size = matrix.size();
    double sum = 0;
    for (int k = 0; k < size * size; k++) {
      sum +=
          matrix.real()[k / size][k % size] / Math.sqrt(2 * k + 2.5)
              + matrix.imaginary()[k / size][k % size] / Math.sqrt(2 * k + 3.5);
    }
    return sum / (2 * size * size);
  }

  /** Returns the number of an element, or -1 if the matrix is none. */
  public int numberOf(ComplexMatrix matrix) {
    double projection = projection(matrix);
    for (List<Integer> near : byProjection.subMap(projection - SAME, projection + SAME).values()) {
      for (int number : near) {
        if (elements.get(number).distance(matrix) < SAME) {
          return number;
        }
      }
    }
    return -1;
  }

  /** Returns the generators. */
  public List<ComplexMatrix> generators() {
    return generators;
  }

  /** Returns the elements. */
  public List<ComplexMatrix> all() {
    return Collections.unmodifiableList(elements);
  }

  /** Returns the matrix of every element in a representation, given those of the generators. */
  public List<ComplexMatrix> represented(List<ComplexMatrix> images) {
    List<ComplexMatrix> matrices =
        new ArrayList<>(List.of(ComplexMatrix.identity(images.get(0).size())));
    for (Step step : steps.subList(1, steps.size())) {
      matrices.add(matrices.get(step.from()).times(images.get(step.generator())));
    }
    return matrices;
  }
}
