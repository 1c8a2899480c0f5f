package org.glueball.internal.group;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.glueball.api.ComplexMatrix;
import org.glueball.api.GroupElements;

/**
 * The graph on a finite group whose Laplacian is E^2. It must be connected, or some flux would cost
 * nothing.
 */
final class CayleyGraph {
  private static final double SAME = 1e-7;

  private CayleyGraph() {}

  /**
   * Returns the numbers of its generators. Each round adds, of the elements that are not yet
   * generated, those with the largest Re tr.
   */
  static Set<Integer> generators(GroupElements elements) {
    List<ComplexMatrix> all = elements.all();
    Set<Integer> generators = new TreeSet<>();
    List<ComplexMatrix> missing = all.subList(1, all.size());
    while (!missing.isEmpty()) {
      double nearest = missing.stream().mapToDouble(ComplexMatrix::realTrace).max().orElseThrow();
      for (ComplexMatrix element : missing) {
        if (element.realTrace() > nearest - SAME) {
          generators.add(elements.numberOf(element));
        }
      }
      GroupElements generated =
          new GroupElements(generators.stream().map(all::get).toList(), all.size());
      missing = missing.stream().filter(element -> generated.numberOf(element) < 0).toList();
    }
    return generators;
  }
}
