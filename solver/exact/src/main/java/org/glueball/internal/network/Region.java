package org.glueball.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.Refusal;
import org.glueball.api.Site;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.lattice.Lattice;

/**
 * The cells of a finite lattice, and how it ends.
 *
 * @param cells along each basis vector in which the lattice repeats
 * @param open for each of those, whether it is not periodic
 * @param filled whether it also has the plaquettes of neighbouring cells that lie inside
 */
public record Region(List<Integer> cells, List<Boolean> open, boolean filled) {
  /**
   * Returns the sites of a graph that lie in a block of cells at the origin, its far faces
   * included.
   */
  public BitSet sitesIn(Graph graph, List<Integer> block) {
    if (block.size() != cells.size()
        || IntStream.range(0, cells.size())
            .anyMatch(axis -> block.get(axis) < 0 || block.get(axis) > cells.get(axis))) {
      throw new Refusal(
          "a region has one length for each of the "
              + cells.size()
              + " directions, from 0 to the lattice's "
              + cells
              + ", so not "
              + block);
    }
    List<List<Double>> positions = graph.hamiltonian().lattice().unitCell().sites();
    BitSet inside = new BitSet();
    for (int number = 0; number < graph.sites(); number++) {
      Site site = graph.site(number);
      IntPredicate onFace =
          axis ->
              positions.stream()
                  .allMatch(
                      other -> other.get(axis) > positions.get(site.index()).get(axis) - 1e-6);
      inside.set(
          number,
          IntStream.range(0, cells.size())
              .allMatch(
                  axis ->
                      site.cell().get(axis) >= 0
                          && site.cell().get(axis)
                              < block.get(axis) + (onFace.test(axis) ? 1 : 0)));
    }
    return inside;
  }

  boolean isTorus() {
    return !open.contains(true);
  }

  /** Returns the packed translations to the cells, and to a margin beyond the open boundaries. */
  List<Integer> translations(Lattice lattice, int margin) {
    List<List<Integer>> all = List.of(List.of());
    for (int axis = 0; axis < lattice.unitCell().dimension(); axis++) {
      int beyond = axis < cells.size() && open.get(axis) ? margin : 0;
      int length = axis < cells.size() ? cells.get(axis) : 1;
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> cell : all) {
        for (int next = -beyond; next < length + beyond; next++) {
          longer.add(Stream.concat(cell.stream(), Stream.of(next)).toList());
        }
      }
      all = longer;
    }
    return all.stream().map(lattice::packedTranslation).toList();
  }

  /**
   * A lattice has one layer along a direction in which it does not repeat, though a symmetry may
   * name that layer otherwise.
   */
  List<Integer> folded(List<Integer> cell) {
    List<Integer> folded = new ArrayList<>(Collections.nCopies(cell.size(), 0));
    for (int axis = 0; axis < cells.size(); axis++) {
      folded.set(
          axis, open.get(axis) ? cell.get(axis) : Math.floorMod(cell.get(axis), cells.get(axis)));
    }
    return folded;
  }

  /**
   * Returns the translations of one plaquette that belong to the lattice, those to its own cells
   * first. A further one lies inside if its sites reach no farther than those of the cells'
   * plaquettes.
   */
  List<Integer> placements(Hamiltonian hamiltonian, int[] plaquette) {
    Lattice lattice = hamiltonian.lattice();
    Set<Integer> shifts = new LinkedHashSet<>(translations(lattice, 0));
    for (int shift : filled ? translations(lattice, 1) : List.<Integer>of()) {
      if (IntStream.range(0, cells.size())
          .allMatch(axis -> !open.get(axis) || isInside(hamiltonian, plaquette, shift, axis))) {
        shifts.add(shift);
      }
    }
    return List.copyOf(shifts);
  }

  private boolean isInside(Hamiltonian hamiltonian, int[] plaquette, int shift, int axis) {
    DoubleSummaryStatistics cell =
        hamiltonian.plaquettes().stream()
            .flatMapToDouble(loop -> coordinates(hamiltonian.lattice(), loop.steps(), 0, axis))
            .summaryStatistics();
    return coordinates(hamiltonian.lattice(), plaquette, shift, axis)
        .allMatch(
            position ->
                position > cell.getMin() - 1e-6
                    && position < cell.getMax() + cells.get(axis) - 1 + 1e-6);
  }

  private static DoubleStream coordinates(Lattice lattice, int[] steps, int shift, int axis) {
    return Arrays.stream(steps)
        .mapToDouble(
            step ->
                lattice.unitCell().position(lattice.site(lattice.start(step + 2 * shift)))[axis]);
  }
}
