package org.glueball.internal.basis;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.theory.Diagram;
import org.jspecify.annotations.Nullable;

/**
 * A multiset of oriented plaquettes, connected through shared links.
 *
 * @param plaquettes packed and sorted
 */
public record GenericProduct(int[] plaquettes) {
  /** The product of no plaquettes. */
  public static final GenericProduct EMPTY = new GenericProduct(new int[0]);

  /** Returns the number of plaquettes. */
  public int order() {
    return plaquettes.length;
  }

  /** Returns, for each link in ascending order, how many strands cross it forward and backward. */
  public SortedMap<Integer, int[]> strands(Lattice lattice) {
    SortedMap<Integer, int[]> strands = new TreeMap<>();
    for (int plaquette : plaquettes) {
      for (int step : lattice.steps(plaquette)) {
        strands.computeIfAbsent(Lattice.link(step), link -> new int[2])[step & 1]++;
      }
    }
    return strands;
  }

  /** Returns the image under an operation, moved so that its first plaquette is at the origin. */
  GenericProduct image(SpaceGroup group, int operation) {
    int[] image = new int[plaquettes.length];
    for (int k = 0; k < image.length; k++) {
      image[k] = group.plaquette(operation, plaquettes[k]);
    }
    Arrays.sort(image);
    for (int k = image.length - 1; k >= 0; k--) {
      image[k] += Cells.ORIGIN - Cells.cell(image[0]);
    }
    return new GenericProduct(image);
  }

  /** Returns the least image under the first {@code operations} operations. */
  GenericProduct canonical(SpaceGroup group, int operations) {
    GenericProduct least = image(group, 0);
    for (int g = 1; g < operations; g++) {
      GenericProduct image = image(group, g);
      if (Arrays.compare(image.plaquettes, least.plaquettes) < 0) {
        least = image;
      }
    }
    return least;
  }

  /** Returns the image under an element, where it falls. */
  GenericProduct moved(SpaceGroup group, int element) {
    return new GenericProduct(
        Arrays.stream(plaquettes)
            .map(plaquette -> group.plaquette(element, plaquette))
            .sorted()
            .toArray());
  }

  GenericProduct with(int... others) {
    return new GenericProduct(
        IntStream.concat(Arrays.stream(plaquettes), Arrays.stream(others)).sorted().toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GenericProduct product && Arrays.equals(plaquettes, product.plaquettes);
  }

  @Override
  public int hashCode() {
    return Cells.hash(plaquettes);
  }

  /** Draws its plaquettes. */
  public Diagram diagram(Lattice lattice) {
    return Diagram.ofLoops(lattice, Arrays.stream(plaquettes()).mapToObj(lattice::steps));
  }
}
