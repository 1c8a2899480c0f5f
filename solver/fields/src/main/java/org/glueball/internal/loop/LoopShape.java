package org.glueball.internal.loop;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.symmetry.InducedRepresentation;

/**
 * A closed loop with its images under the point group, one for each class under translations and
 * reversal.
 *
 * @param imageOf for each rotation, the number of its image
 * @param senseOf for each rotation, 1 if it runs as that image does, and -1 if against it
 */
public record LoopShape(List<int[]> images, int[] imageOf, int[] senseOf) {
  /** Returns the shape of a loop. */
  public static LoopShape of(SpaceGroup group, int[] loop) {
    int rotations = group.rotations().size();
    List<int[]> images = new ArrayList<>();
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    int[] imageOf = new int[rotations];
    int[] senseOf = new int[rotations];
    for (int g = 0; g < rotations; g++) {
      int[] image = image(group, g, loop);
      imageOf[g] = numbers.computeIfAbsent(links(image), key -> images.size());
      if (imageOf[g] == images.size()) {
        images.add(image);
      }
      senseOf[g] = direction(image) == direction(images.get(imageOf[g])) ? 1 : -1;
    }
    return new LoopShape(images, imageOf, senseOf);
  }

  /**
   * Returns one shape for each boundary of a few adjacent plaquettes that is a simple loop, the
   * smallest first.
   */
  public static List<LoopShape> upToArea(SpaceGroup group, int largest) {
    Lattice lattice = group.lattice();
    Set<List<Integer>> seen = new HashSet<>();
    List<LoopShape> shapes = new ArrayList<>();
    List<int[]> candidates =
        IntStream.range(0, lattice.orientedPlaquettes() / 2)
            .mapToObj(kind -> lattice.steps(Cells.ORIGIN + 2 * kind))
            .toList();
    for (int area = 1; area <= largest; area++) {
      List<int[]> larger = new ArrayList<>();
      for (int[] loop : candidates) {
        if (!seen.contains(links(loop))) {
          shapes.add(of(group, loop));
          shapes.get(shapes.size() - 1).images().forEach(image -> seen.add(links(image)));
          larger.addAll(area < largest ? grown(lattice, loop) : List.of());
        }
      }
      candidates = larger;
    }
    return shapes;
  }

  /** Returns the links in the loop. */
  public int length() {
    return images.get(0).length;
  }

  /** Returns which of the images a loop is a translate of. */
  int numberOf(int[] loop) {
    return images.stream().map(LoopShape::links).toList().indexOf(links(loop));
  }

  /** Tells whether another shape is this one. */
  public boolean isLike(LoopShape other) {
    return images.stream().map(LoopShape::links).anyMatch(links(other.images.get(0))::equals);
  }

  /**
   * Returns each independent copy of an irrep that the shape holds, as the coefficients of the
   * images in each row: of real parts for C = +, and of imaginary parts for C = -.
   */
  public List<double[][]> projections(InducedRepresentation sector) {
    int dimension = sector.irrep().matrix(0).length;
    List<double[][]> copies = new ArrayList<>();
    List<double[]> span = new ArrayList<>();
    for (int column = 0; column < dimension; column++) {
      double[][] rows = new double[dimension][images.size()];
      for (int g = 0; g < imageOf.length; g++) {
        for (int row = 0; row < dimension; row++) {
          rows[row][imageOf[g]] +=
              sector.irrep().matrix(g)[row][column]
                  * (sector.charge() > 0 ? 1 : senseOf[g])
                  / imageOf.length;
        }
      }
      double[] rest = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
      Scalars.REAL.orthogonalise(rest, span);
      // The second column of a complex irrep is the first times i.
      if (Vectors.norm(rest) > 1e-4 && copies.size() < sector.irrep().dimension()) {
        span.add(Vectors.scale(rest, 1 / Vectors.norm(rest)));
        copies.add(rows);
      }
    }
    return copies;
  }

  /** Returns the shapes of two plaquettes that cross their shared link in the same direction. */
  public static List<LoopShape> withDoubledLink(SpaceGroup group) {
    Lattice lattice = group.lattice();
    List<LoopShape> shapes = new ArrayList<>();
    for (int kind = 0; kind < lattice.orientedPlaquettes(); kind += 2) {
      int[] first = lattice.steps(Cells.ORIGIN + kind);
      for (int step : first) {
        through(lattice, step).stream()
            .filter(second -> !Arrays.equals(first, second))
            .map(
                second ->
                    of(
                        group,
                        Stream.of(first, second)
                            .flatMapToInt(loop -> startingAt(loop, step))
                            .toArray()))
            .filter(shape -> shapes.stream().noneMatch(shape::isLike))
            .forEach(shapes::add);
      }
    }
    return shapes;
  }

  private static IntStream startingAt(int[] loop, int step) {
    int first = Arrays.stream(loop).boxed().toList().indexOf(step);
    return IntStream.range(0, loop.length).map(k -> loop[(first + k) % loop.length]);
  }

  /** The oriented plaquettes that make a step. */
  public static List<int[]> through(Lattice lattice, int step) {
    List<int[]> plaquettes = new ArrayList<>();
    for (int kind = 0; kind < lattice.orientedPlaquettes(); kind++) {
      for (int side : lattice.steps(Cells.ORIGIN + kind)) {
        int shift = Lattice.link(step) - Lattice.link(side);
        if (Cells.index(shift) == 0 && Lattice.isBackward(side) == Lattice.isBackward(step)) {
          plaquettes.add(lattice.steps(Cells.ORIGIN + shift + kind));
        }
      }
    }
    return plaquettes;
  }

  private static List<int[]> grown(Lattice lattice, int[] loop) {
    return Arrays.stream(loop)
        .boxed()
        .flatMap(step -> through(lattice, step ^ 1).stream())
        .flatMap(plaquette -> joined(lattice, loop, plaquette).stream())
        .toList();
  }

  /** The sum of two loops, if that is one loop which visits no site twice. */
  private static Optional<int[]> joined(Lattice lattice, int[] one, int[] other) {
    List<Integer> steps =
        IntStream.concat(Arrays.stream(one), Arrays.stream(other)).boxed().toList();
    Map<Integer, Integer> leaving = new TreeMap<>();
    if (steps.stream()
            .filter(step -> !steps.contains(step ^ 1))
            .anyMatch(step -> leaving.put(lattice.start(step), step) != null)
        || leaving.isEmpty()) {
      return Optional.empty();
    }
    int[] loop =
        IntStream.iterate(
                leaving.values().iterator().next(),
                step -> requireNonNull(leaving.get(lattice.start(step ^ 1))))
            .limit(leaving.size())
            .toArray();
    return Arrays.stream(loop).distinct().count() == loop.length
        ? Optional.of(loop)
        : Optional.empty();
  }

  static int[] image(SpaceGroup group, int rotation, int[] loop) {
    return Arrays.stream(loop).map(step -> group.step(rotation, step)).toArray();
  }

  /** What is the same for all translations and both senses of a loop. */
  private static List<Integer> links(int[] loop) {
    int[] links = Arrays.stream(loop).map(Lattice::link).sorted().toArray();
    return Arrays.stream(links).mapToObj(link -> link - Cells.cell(links[0])).toList();
  }

  static int direction(int[] loop) {
    return Arrays.stream(loop).min().orElseThrow() & 1;
  }
}
