package org.glueball.internal.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.hamiltonian.NormalModes;
import org.glueball.internal.hamiltonian.ShortestStrings;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Geometry;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.symmetry.InducedRepresentation;

/**
 * The shortest ways in which a string can wind around the lattice, which symmetry makes alike.
 *
 * @param length of one turn through a single cell, in lengths of a link
 * @param link the Cartesian length of that link
 * @param isotropic whether one speed of light and one tension hold in all directions
 */
public record WindingAxes(List<Axis> axes, double length, double link, boolean isotropic) {
  /**
   * One direction.
   *
   * @param paths through one cell
   * @param momenta the least ones across the string, as turns of the phase along each packed axis
   */
  public record Axis(List<int[]> paths, List<int[]> momenta) {}

  /** Returns the axes, unless the lattice has no room across them. */
  public static Optional<WindingAxes> of(Hamiltonian hamiltonian) {
    Lattice lattice = hamiltonian.lattice();
    UnitCell cell = lattice.unitCell();
    if (hamiltonian.periodic() < 2) {
      return Optional.empty();
    }
    Geometry geometry = lattice.geometry();
    RealMatrix shortest = geometry.cellAxes();
    List<List<Site>> paths = new ArrayList<>();
    for (int axis = 0; axis < hamiltonian.periodic(); axis++) {
      List<Integer> vector =
          Arrays.stream(shortest.getColumn(axis))
              .mapToObj(entry -> (int) Math.rint(entry))
              .toList();
      for (int site = 0; site < cell.sites().size(); site++) {
        paths.addAll(ShortestStrings.paths(cell, site, vector));
      }
    }
    return paths.stream()
        .min(Comparator.comparingDouble(path -> hamiltonian.electricEnergy(lattice.along(path))))
        .map(path -> along(hamiltonian, path));
  }

  private static WindingAxes along(Hamiltonian hamiltonian, List<Site> path) {
    Lattice lattice = hamiltonian.lattice();
    List<Axis> axes = new ArrayList<>();
    for (Map<List<Integer>, int[]> parallel :
        images(hamiltonian.group(), lattice.along(path)).values()) {
      List<int[]> paths = List.copyOf(parallel.values());
      axes.add(new Axis(paths, momenta(hamiltonian, Smearing.shift(lattice, paths.get(0)))));
    }
    double link = lattice.geometry().distance(path.get(0), path.get(1));
    double length = lattice.geometry().distance(path.get(0), path.get(path.size() - 1)) / link;
    return new WindingAxes(axes, length, link, isIsotropic(hamiltonian));
  }

  /** By the direction, of which a path and its reverse take the greater. */
  private static Map<List<Integer>, Map<List<Integer>, int[]>> images(
      SpaceGroup group, int[] path) {
    Map<List<Integer>, Map<List<Integer>, int[]>> images = new LinkedHashMap<>();
    for (int g = 0; g < group.rotations().size(); g++) {
      int[] image = LoopShape.image(group, g, path);
      int[] turned =
          Smearing.fromOrigin(
              group.lattice(),
              isPositive(Smearing.shift(group.lattice(), image)) ? image : Lattice.reversed(image));
      images
          .computeIfAbsent(
              boxed(Smearing.shift(group.lattice(), turned)), direction -> new LinkedHashMap<>())
          .put(boxed(turned), turned);
    }
    return images;
  }

  private static List<int[]> momenta(Hamiltonian hamiltonian, int[] shift) {
    List<int[]> across =
        IntStream.range(0, (int) Math.pow(7, hamiltonian.periodic()))
            .mapToObj(
                code ->
                    IntStream.range(0, hamiltonian.periodic())
                        .map(axis -> code / (int) Math.pow(7, axis) % 7 - 3)
                        .toArray())
            .filter(
                turns ->
                    isPositive(turns)
                        && IntStream.range(0, turns.length)
                                .map(axis -> turns[axis] * shift[axis])
                                .sum()
                            == 0)
            .toList();
    double least =
        across.stream()
            .mapToDouble(turns -> waveNumber(hamiltonian.lattice(), turns))
            .min()
            .orElseThrow();
    return across.stream()
        .filter(turns -> waveNumber(hamiltonian.lattice(), turns) < 1.000001 * least)
        .toList();
  }

  /** Returns the speed of light of the normal modes at x = 1, in links. */
  public double speed(Lattice lattice, NormalModes modes) {
    return modes.acousticSlope() / waveNumber(lattice, new int[] {1, 0, 0}) / link;
  }

  /** The Cartesian length of a reciprocal vector, over 2 pi. */
  private static double waveNumber(Lattice lattice, int[] turns) {
    int dimension = lattice.unitCell().dimension();
    double[][] packed =
        IntStream.range(0, dimension)
            .mapToObj(axis -> lattice.translation(Cells.unit(axis)))
            .map(
                vector ->
                    lattice
                        .unitCell()
                        .cartesian(vector.stream().mapToDouble(entry -> entry).toArray()))
            .toArray(double[][]::new);
    return Vectors.norm(
        MatrixUtils.inverse(MatrixUtils.createRealMatrix(packed), 0)
            .operate(Arrays.copyOf(Arrays.stream(turns).asDoubleStream().toArray(), dimension)));
  }

  /**
   * The weighted links must have no preferred direction, and the plaquettes one weight. A cell that
   * is not primitive hides that from the point group.
   */
  private static boolean isIsotropic(Hamiltonian hamiltonian) {
    UnitCell cell = hamiltonian.lattice().unitCell();
    RealMatrix moment = MatrixUtils.createRealMatrix(cell.dimension(), cell.dimension());
    for (int k = 0; k < cell.links().size(); k++) {
      RealVector link =
          new ArrayRealVector(
              cell.cartesian(
                  Vectors.sum(
                      cell.position(cell.links().get(k).head()),
                      -1,
                      cell.position(cell.links().get(k).tail()))));
      moment = moment.add(link.outerProduct(link).scalarMultiply(hamiltonian.lattice().weight(k)));
    }
    boolean even =
        hamiltonian.potential().stream()
                .map(loop -> List.of(loop.steps().length, loop.irrep().id(), loop.weight()))
                .distinct()
                .count()
            == hamiltonian.potential().stream()
                .map(loop -> List.of(loop.steps().length, loop.irrep().id()))
                .distinct()
                .count();
    return even
        && moment.getTrace() * moment.getTrace()
            > (1 - 1e-9) * hamiltonian.periodic() * Math.pow(moment.getFrobeniusNorm(), 2)
        && hamiltonian.potential().size() >= hamiltonian.plaquettes().size();
  }

  /** Tells whether two torelons at rest, one winding each way, have a part in a sector. */
  public boolean holdsPair(SpaceGroup group, InducedRepresentation sector) {
    double copies = 0;
    for (int g = 0; g < group.rotations().size(); g++) {
      for (Axis axis : axes) {
        int[] shift = Smearing.shift(group.lattice(), axis.paths().get(0));
        int[] image =
            Smearing.shift(group.lattice(), LoopShape.image(group, g, axis.paths().get(0)));
        if (Arrays.equals(shift, image)
            || Arrays.equals(shift, Arrays.stream(image).map(step -> -step).toArray())) {
          copies += sector.irrep().character(g) / group.rotations().size();
        }
      }
    }
    return sector.charge() > 0 && copies > 0.25;
  }

  private static boolean isPositive(int[] vector) {
    return Arrays.stream(vector).filter(entry -> entry != 0).findFirst().orElse(0) > 0;
  }

  private static List<Integer> boxed(int[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
