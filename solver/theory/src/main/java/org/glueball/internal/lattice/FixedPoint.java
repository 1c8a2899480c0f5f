package org.glueball.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.CellSymmetry;
import org.glueball.api.IntMatrix;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.PointGroup;
import org.glueball.api.UnitCell;
import org.glueball.internal.numeric.Vectors;

/**
 * A lattice seen from an origin that its point operations fix. Glides and screws fix no point, so a
 * lattice that has them keeps the largest subgroup that does.
 *
 * @param cell with its sites measured from that origin
 */
public record FixedPoint(UnitCell cell, int periodic, PointGroup pointGroup) {
  /** A symmetry {@code r -> rotation r + translation}. */
  private record Motion(IntMatrix rotation, double[] translation) {
    double[] apply(double[] point) {
      return Vectors.sum(rotation.times(point), 1, translation);
    }

    Motion after(Motion first) {
      return new Motion(rotation.times(first.rotation), apply(first.translation));
    }
  }

  /** Keeps the plugin's origin and names if they will do. */
  public static FixedPoint of(LatticeSymmetry lattice) {
    UnitCell cell = lattice.unitCell();
    PointGroup group = lattice.pointGroup();
    CellSymmetry symmetry = new CellSymmetry(cell, lattice.periodicDirections());
    if (group.operations().stream()
        .allMatch(
            operation -> symmetry.translations(operation).stream().anyMatch(Cells::isWhole))) {
      return new FixedPoint(cell, lattice.periodicDirections(), group);
    }
    List<Motion> motions =
        group.elements().stream()
            .flatMap(
                rotation ->
                    symmetry.translations(rotation).stream()
                        .map(shift -> new Motion(rotation, shift)))
            .toList();
    // The search looks at neighbouring cells, which an oblique basis does not show.
    double[] origin =
        Stream.of(IntMatrix.identity(cell.dimension()), symmetry.reducedBasis())
            .distinct()
            .map(basis -> bestOrigin(motions, basis))
            .max(Comparator.comparingInt(point -> stabiliser(motions, point).size()))
            .orElseThrow();
    List<IntMatrix> kept = stabiliser(motions, origin).stream().map(Motion::rotation).toList();
    return new FixedPoint(
        new UnitCell(
            cell.basis(),
            cell.sites().stream()
                .map(
                    site ->
                        IntStream.range(0, origin.length)
                            .mapToObj(i -> site.get(i) - origin[i])
                            .toList())
                .toList(),
            cell.links(),
            cell.plaquettes()),
        lattice.periodicDirections(),
        kept.size() == group.elements().size() ? group : new PointGroup(kept, List.of()));
  }

  /** Returns the subgroup whose operations keep the weight of every link and plaquette. */
  public FixedPoint keeping(double[] linkWeights, double[] plaquetteWeights) {
    SpaceGroup group = new SpaceGroup(new Lattice(cell, periodic, linkWeights), pointGroup, false);
    List<IntMatrix> kept = new ArrayList<>();
    for (int g = 0; g < group.operations(); g++) {
      boolean keeps = true;
      for (int kind = 0; kind < linkWeights.length; kind++) {
        keeps &=
            linkWeights[kind]
                == linkWeights[Cells.index(Lattice.link(group.step(g, 2 * (Cells.ORIGIN + kind))))];
      }
      for (int kind = 0; kind < plaquetteWeights.length; kind++) {
        keeps &=
            plaquetteWeights[kind]
                == plaquetteWeights[Cells.index(group.plaquette(g, Cells.ORIGIN + 2 * kind)) / 2];
      }
      if (keeps) {
        kept.add(group.rotations().get(g));
      }
    }
    return kept.size() == group.operations()
        ? this
        : new FixedPoint(cell, periodic, new PointGroup(kept, List.of()));
  }

  /**
   * Visits the special positions, from a generic point down through planes and lines to points. The
   * centroid of an orbit of a finite group of motions is a point that the group fixes.
   */
  private static double[] bestOrigin(List<Motion> motions, IntMatrix basis) {
    IntMatrix inverse = basis.inverse();
    return basis.times(
        bestOrigin(
            motions.stream()
                .map(
                    motion ->
                        new Motion(
                            inverse.times(motion.rotation).times(basis),
                            inverse.times(motion.translation)))
                .toList(),
            basis.rows()));
  }

  private static double[] bestOrigin(List<Motion> motions, int dimension) {
    double[] generic = Arrays.copyOf(new double[] {0.1234567, 0.0765432, 0.0314159}, dimension);
    List<Motion> nearby = new ArrayList<>();
    for (Motion motion : motions) {
      for (int code = 0; code < Math.pow(3, dimension); code++) {
        double[] shift = new double[dimension];
        for (int i = 0; i < dimension; i++) {
          shift[i] =
              Math.IEEEremainder(motion.translation[i], 1)
                  + Math.floorMod(code / (int) Math.pow(3, i), 3)
                  - 1;
        }
        nearby.add(new Motion(motion.rotation, shift));
      }
    }
    nearby.removeIf(motion -> closure(List.of(motion)).isEmpty());
    List<double[]> points = new ArrayList<>(List.<double[]>of(generic));
    Set<List<Long>> seen = new HashSet<>();
    for (int next = 0; next < points.size(); next++) {
      List<Motion> fixing = stabiliser(motions, points.get(next));
      for (Motion motion : nearby) {
        closure(Stream.concat(Stream.of(motion), fixing.stream()).toList())
            .ifPresent(
                group -> {
                  double[] centroid = new double[dimension];
                  group.forEach(
                      member -> Vectors.add(centroid, 1.0 / group.size(), member.apply(generic)));
                  Arrays.setAll(centroid, i -> centroid[i] - Math.floor(centroid[i] + 0.5 - 1e-7));
                  if (seen.add(
                      Arrays.stream(centroid)
                          .mapToObj(entry -> Math.round(1e5 * entry))
                          .toList())) {
                    points.add(centroid);
                  }
                });
      }
    }
    return Collections.max(
        points, Comparator.comparingInt(point -> stabiliser(motions, point).size()));
  }

  /** The group that some motions generate, unless it holds a translation. */
  private static Optional<List<Motion>> closure(List<Motion> generators) {
    int dimension = generators.get(0).translation.length;
    List<Motion> group =
        new ArrayList<>(List.of(new Motion(IntMatrix.identity(dimension), new double[dimension])));
    Map<IntMatrix, Motion> byRotation = new HashMap<>(Map.of(group.get(0).rotation, group.get(0)));
    for (int next = 0; next < group.size(); next++) {
      for (Motion generator : generators) {
        Motion product = generator.after(group.get(next));
        Motion known = byRotation.putIfAbsent(product.rotation, product);
        if (known == null) {
          group.add(product);
        } else if (Vectors.norm(Vectors.sum(known.translation, -1, product.translation)) > 1e-5) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(group);
  }

  /** The motions that fix a point, each with the lattice vector that it needs for that. */
  private static List<Motion> stabiliser(List<Motion> motions, double[] point) {
    return motions.stream()
        .filter(motion -> Cells.isWhole(Vectors.sum(motion.apply(point), -1, point)))
        .map(
            motion ->
                new Motion(motion.rotation, Vectors.sum(point, -1, motion.rotation.times(point))))
        .toList();
  }
}
