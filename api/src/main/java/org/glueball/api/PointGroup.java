package org.glueball.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A point group with its character table.
 *
 * <p>An operation is an integer matrix whose columns are the images of the basis vectors. To name
 * irreps, list one operation of each conjugacy class, like the column heads of a character table.
 * Otherwise generators suffice. Irreps left out get their Mulliken names.
 *
 * @param operations operations that generate the group
 * @param irreps rows of the character table, with one character per listed operation
 */
public record PointGroup(List<IntMatrix> operations, List<NamedIrrep> irreps) {
  private static final int LARGEST_CRYSTALLOGRAPHIC = 48;

  /** Copies the lists. */
  public PointGroup {
    operations = List.copyOf(operations);
    irreps = List.copyOf(irreps);
  }

  /** A row of the character table. */
  public record NamedIrrep(String name, List<Integer> characters) {
    /** Copies the characters. */
    public NamedIrrep {
      characters = List.copyOf(characters);
    }
  }

  /** Returns the group of these operations, with no irreps named yet. */
  public static PointGroup of(int[][]... operations) {
    return new PointGroup(Arrays.stream(operations).map(IntMatrix::of).toList(), List.of());
  }

  /** Adds a row to the character table. */
  public PointGroup irrep(String name, Integer... characters) {
    List<NamedIrrep> rows = new ArrayList<>(irreps);
    rows.add(new NamedIrrep(name, List.of(characters)));
    return new PointGroup(operations, rows);
  }

  /**
   * Returns all products of the operations, the identity first.
   *
   * @throws IllegalStateException if they are too many for the point group of a lattice
   */
  public List<IntMatrix> elements() {
    List<IntMatrix> elements =
        new ArrayList<>(List.of(IntMatrix.identity(operations.get(0).rows())));
    Set<IntMatrix> seen = new HashSet<>(elements);
    for (int next = 0; next < elements.size(); next++) {
      for (IntMatrix operation : operations) {
        IntMatrix product = operation.times(elements.get(next));
        if (seen.add(product)) {
          elements.add(product);
        }
      }
      if (elements.size() > LARGEST_CRYSTALLOGRAPHIC) {
        throw new IllegalStateException("the operations do not close into a finite group");
      }
    }
    return elements;
  }
}
