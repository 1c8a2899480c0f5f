package org.glueball.internal.symmetry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.api.CellSymmetry;
import org.glueball.api.IntMatrix;
import org.glueball.internal.lattice.Geometry;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.numeric.Vectors;

/**
 * A little group in the axes and about the origin of the lattice's {@link Geometry}, at one chosen
 * momentum of its star. Names given there do not depend on how the lattice was written.
 */
final class StandardSetting {
  private final Star star;
  private final List<Isometry> elements;
  private final double[] centre;

  /**
   * A plugin that names its own irreps has also chosen its origin, and the order of its mirrors.
   */
  StandardSetting(Star star, boolean named) {
    this.star = star;
    SpaceGroup group = star.group();
    Geometry geometry = group.lattice().geometry();
    RealMatrix cell = geometry.cellAxes();
    int arm =
        IntStream.range(0, star.arms().size())
            .boxed()
            .max(
                Comparator.comparing(
                    k -> Star.folded(cell.preMultiply(star.arms().get(k))), Star::compare))
            .orElseThrow();
    int carrier = star.carriers().get(arm);
    RealMatrix axes = geometry.primitiveAxes();
    RealMatrix inverse = MatrixUtils.inverse(axes);
    List<Isometry> turned = new ArrayList<>();
    for (int g : star.littleGroup()) {
      int conjugated = group.compose(carrier, group.compose(g, group.inverse(carrier)));
      turned.add(new Isometry(g, inAxes(group.rotations().get(conjugated), axes, inverse)));
    }
    if (!named) {
      turned.sort(Comparator.comparing(Isometry::matrix, CellSymmetry::compare));
    }
    elements = List.copyOf(turned);
    centre =
        named || star.isAtRest()
            ? new double[axes.getRowDimension()]
            : geometry.centre(group.rotations());
  }

  List<Isometry> elements() {
    return elements;
  }

  /** The irrep that the states of another have when they are turned about the standard origin. */
  PointIrrep aboutCentre(PointIrrep irrep, List<PointIrrep> all) {
    return all.stream().filter(other -> differByPhase(irrep, other)).findFirst().orElseThrow();
  }

  private boolean differByPhase(PointIrrep one, PointIrrep other) {
    return star.littleGroup().stream()
        .allMatch(
            g ->
                one.complexCharacter(g).multiply(phase(g)).subtract(other.complexCharacter(g)).abs()
                    < 0.1);
  }

  private Complex phase(int rotation) {
    double[] shift = Vectors.sum(centre, -1, star.group().rotations().get(rotation).times(centre));
    return new Complex(0, -2 * Math.PI * Vectors.dot(star.arms().get(0), shift)).exp();
  }

  private static IntMatrix inAxes(IntMatrix rotation, RealMatrix axes, RealMatrix inverse) {
    int size = rotation.rows();
    int[][] rows = new int[size][size];
    for (int column = 0; column < size; column++) {
      double[] image = inverse.operate(rotation.times(axes.getColumn(column)));
      for (int row = 0; row < size; row++) {
        rows[row][column] = (int) Math.rint(image[row]);
      }
    }
    return IntMatrix.of(rows);
  }
}
