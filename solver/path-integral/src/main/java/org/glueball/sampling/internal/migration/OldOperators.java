package org.glueball.sampling.internal.migration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.loop.LoopShape;
import org.glueball.internal.loop.Shapes;
import org.glueball.internal.symmetry.InducedRepresentation;

/** Counts the operators that each sector had in release 1.1.0. */
final class OldOperators {
  /** Shapes that take more products than this were measured at one level only. */
  private static final int CHEAP = 100;

  private static final int SHAPES_PER_SECTOR = 4;

  private OldOperators() {}

  static List<Integer> count(Hamiltonian hamiltonian, Shapes all, int size, List<String> names) {
    Torus torus = new Torus(hamiltonian.lattice(), hamiltonian.periodic(), size);
    int top = Math.max(3, size * size / (torus.periodic() == 3 ? 10 : 16));
    int levels = (int) IntStream.of(top / 8, top / 4, top / 2, top).distinct().count();
    List<LoopShape> small =
        all.upToArea(4).stream().filter(shape -> torus.holds(shape.images().get(0))).toList();
    List<LoopShape> offered = new ArrayList<>();
    for (String name : names) {
      List<LoopShape> fitting = fitting(small, all.sector(name)).limit(2).toList();
      fitting.stream()
          .filter(shape -> cost(shape) <= CHEAP || shape.equals(fitting.get(0)))
          .forEach(offered::add);
    }
    int side = Math.max(2, size / 6);
    IntStream.of(side, 2 * side - 1)
        .filter(height -> hamiltonian.hasRectangles(side, height))
        .mapToObj(
            height ->
                LoopShape.of(
                    hamiltonian.group(), hamiltonian.rectangles(side, height).get(0).steps()))
        .filter(
            shape ->
                torus.holds(shape.images().get(0))
                    && (cost(shape) <= CHEAP / 2 || names.size() > 1))
        .forEach(offered::add);
    List<LoopShape> shapes = new ArrayList<>();
    offered.stream().filter(shape -> shapes.stream().noneMatch(shape::isLike)).forEach(shapes::add);
    return names.stream()
        .map(
            name -> {
              List<LoopShape> fitting = new ArrayList<>(fitting(shapes, all.sector(name)).toList());
              while (fitting.size() > SHAPES_PER_SECTOR) {
                fitting.remove(SHAPES_PER_SECTOR / 2);
              }
              return fitting.stream().mapToInt(shape -> cost(shape) <= CHEAP ? levels : 1).sum();
            })
        .toList();
  }

  private static Stream<LoopShape> fitting(List<LoopShape> shapes, InducedRepresentation sector) {
    return shapes.stream().filter(shape -> !shape.projections(sector).isEmpty());
  }

  private static int cost(LoopShape shape) {
    return shape.images().size() * (shape.length() - 1);
  }
}
