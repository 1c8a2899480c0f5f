package org.glueball.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds the symmetries of a unit cell, so that a plugin need not list them.
 *
 * @param periodicDirections as in {@link LatticeSymmetry#periodicDirections()}
 */
public record CellSymmetry(UnitCell cell, int periodicDirections) {
  private static final double SAME_LENGTH = 1e-7;

  /** How many vectors of a reduced basis the image of one may hold. */
  private static final int REACH = 2;

  /**
   * Returns every rotation and reflection that, with some translation, maps the lattice to itself.
   */
  public PointGroup pointGroup() {
    List<IntMatrix> operations = new ArrayList<>();
    extend(reducedBasis(), new ArrayList<>(), operations);
    // Stored tables number the operations, so this order is part of their format.
    operations.sort(CellSymmetry::compare);
    return new PointGroup(operations, List.of());
  }

  /**
   * Returns a basis of the shortest translations (Minkowski), as columns in the cell's own basis.
   * It is the identity if no vector of that can be shortened.
   */
  public IntMatrix reducedBasis() {
    int[][] vectors =
        IntStream.range(0, cell.dimension()).mapToObj(this::unit).toArray(int[][]::new);
    boolean shortened = periodicDirections > 1;
    while (shortened) {
      shortened = false;
      for (int i = 0; i < periodicDirections; i++) {
        int[] one = vectors[(i + 1) % periodicDirections];
        int[] other = periodicDirections > 2 ? vectors[(i + 2) % 3] : new int[one.length];
        for (int[] step : List.of(one, other, plus(one, 1, other), plus(one, -1, other))) {
          int[] shorter =
              plus(vectors[i], -(int) Math.round(dot(vectors[i], step) / dot(step, step)), step);
          if (dot(shorter, shorter) < (1 - SAME_LENGTH) * dot(vectors[i], vectors[i])) {
            vectors[i] = shorter;
            shortened = true;
          }
        }
      }
    }
    return withColumns(List.of(vectors));
  }

  /**
   * Orders operations by the images of the basis vectors in turn, each from its last coordinate.
   */
  public static int compare(IntMatrix one, IntMatrix other) {
    int size = one.rows();
    return IntStream.range(0, size * size)
        .map(
            k ->
                Integer.compare(
                    one.get(size - 1 - k % size, k / size),
                    other.get(size - 1 - k % size, k / size)))
        .filter(order -> order != 0)
        .findFirst()
        .orElse(0);
  }

  /**
   * Returns the translations, in fractions of the basis vectors and one for each site that can be
   * the image of the first, which make a symmetry of an operation when they follow it.
   */
  public List<double[]> translations(IntMatrix operation) {
    double[] moved = operation.times(position(0));
    return IntStream.range(0, cell.sites().size())
        .mapToObj(this::position)
        .map(
            target ->
                IntStream.range(0, moved.length).mapToDouble(i -> target[i] - moved[i]).toArray())
        .filter(translation -> isSymmetry(operation, translation))
        .toList();
  }

  /** Returns the position in the cell's list of the link between two sites, or -1. */
  public int link(Site one, Site other) {
    return IntStream.range(0, cell.links().size())
        .filter(k -> cell.links().get(k).joins(one, other) || cell.links().get(k).joins(other, one))
        .findFirst()
        .orElse(-1);
  }

  /**
   * Returns the position in the cell's list of a plaquette, from any start and in either sense, or
   * -1.
   */
  public int plaquette(List<Site> corners) {
    Set<List<Site>> readings = new HashSet<>();
    List<Site> turned = new ArrayList<>(corners);
    for (int k = 0; k < corners.size(); k++) {
      Collections.rotate(turned, 1);
      for (int direction = 0; direction < 2; direction++) {
        Collections.reverse(turned);
        readings.add(fromFirst(turned));
      }
    }
    return IntStream.range(0, cell.plaquettes().size())
        .filter(k -> readings.contains(fromFirst(cell.plaquettes().get(k))))
        .findFirst()
        .orElse(-1);
  }

  private boolean isSymmetry(IntMatrix operation, double[] translation) {
    Function<List<Site>, List<Site>> image =
        sites ->
            sites.stream()
                .flatMap(
                    site -> {
                      double[] target = operation.times(cell.position(site));
                      Arrays.setAll(target, i -> target[i] + translation[i]);
                      return cell.siteAt(target).stream();
                    })
                .toList();
    List<Site> all = IntStream.range(0, cell.sites().size()).mapToObj(this::site).toList();
    return image.apply(all).size() == all.size()
        && cell.links().stream()
            .map(link -> image.apply(List.of(link.tail(), link.head())))
            .allMatch(ends -> ends.size() == 2 && link(ends.get(0), ends.get(1)) >= 0)
        && cell.plaquettes().stream().allMatch(corners -> plaquette(image.apply(corners)) >= 0);
  }

  /** Chooses the image of one reduced vector after the other, keeping all lengths and angles. */
  private void extend(IntMatrix reduced, List<int[]> columns, List<IntMatrix> found) {
    int dimension = cell.dimension();
    int next = columns.size();
    if (next == dimension) {
      IntMatrix operation = withColumns(columns).times(reduced.inverse());
      if (!translations(operation).isEmpty()) {
        found.add(operation);
      }
      return;
    }
    int[] original = column(reduced, next);
    int width = 2 * REACH + 1;
    for (int code = 0; code < Math.pow(width, dimension); code++) {
      int[] image = new int[dimension];
      for (int i = 0, rest = code; i < dimension; i++, rest /= width) {
        image = plus(image, rest % width - REACH, column(reduced, i));
      }
      int[] column = image;
      columns.add(column);
      if (IntStream.range(0, dimension)
              .allMatch(
                  i -> column[i] == 0 || (i < periodicDirections) == (next < periodicDirections))
          && IntStream.rangeClosed(0, next)
              .allMatch(
                  k ->
                      Math.abs(dot(columns.get(k), column) - dot(column(reduced, k), original))
                          < SAME_LENGTH * dot(original, original))) {
        extend(reduced, columns, found);
      }
      columns.remove(next);
    }
  }

  private static int[] plus(int[] vector, int factor, int[] step) {
    return IntStream.range(0, vector.length).map(i -> vector[i] + factor * step[i]).toArray();
  }

  private static int[] column(IntMatrix matrix, int column) {
    return IntStream.range(0, matrix.rows()).map(row -> matrix.get(row, column)).toArray();
  }

  private static IntMatrix withColumns(List<int[]> columns) {
    return IntMatrix.of(
        IntStream.range(0, columns.size())
            .mapToObj(row -> columns.stream().mapToInt(column -> column[row]).toArray())
            .toArray(int[][]::new));
  }

  private double dot(int[] one, int[] other) {
    double[] u = cell.cartesian(Arrays.stream(one).asDoubleStream().toArray());
    double[] v = cell.cartesian(Arrays.stream(other).asDoubleStream().toArray());
    return IntStream.range(0, u.length).mapToDouble(i -> u[i] * v[i]).sum();
  }

  private int[] unit(int axis) {
    return IntStream.range(0, cell.dimension()).map(i -> i == axis ? 1 : 0).toArray();
  }

  private Site site(int index) {
    return new Site(index, Collections.nCopies(cell.dimension(), 0));
  }

  private double[] position(int index) {
    return cell.position(site(index));
  }

  private static List<Site> fromFirst(List<Site> corners) {
    return corners.stream().map(corner -> corner.relativeTo(corners.get(0))).toList();
  }
}
