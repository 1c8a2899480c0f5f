package org.glueball.internal.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.Lattice;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.symmetry.InducedRepresentation;

/**
 * A loop summed over the space group with one column of a moving sector's matrices. It is a
 * combination of the Fourier transforms of the images of the loop's shape.
 *
 * @param seed one of those images
 * @param column among the real components of the first arm of the star
 */
public record BlochSum(
    SpaceGroup group, InducedRepresentation sector, LoopShape shape, int[] seed, int column) {

  /**
   * Returns the first independent sums that some shapes hold. In a complex sector each is followed
   * by i times itself.
   */
  public static List<BlochSum> first(
      int count, List<LoopShape> shapes, SpaceGroup group, InducedRepresentation sector) {
    int parts = sector.scalars().width();
    List<BlochSum> sums = new ArrayList<>();
    for (LoopShape shape : shapes) {
      List<double[]> span = new ArrayList<>();
      for (int[] image : shape.images()) {
        for (int column = 0; column < sector.width(); column++) {
          if (sums.size() == count * parts) {
            return sums;
          }
          BlochSum sum =
              new BlochSum(
                  group, sector, shape, Smearing.fromOrigin(group.lattice(), image), column);
          double[] rest =
              Arrays.stream(sum.weights(shape.images(), 1))
                  .flatMapToDouble(Arrays::stream)
                  .toArray();
          Scalars.REAL.orthogonalise(rest, span);
          if (Vectors.norm(rest) > 1e-6) {
            span.add(Vectors.scale(rest, 1 / Vectors.norm(rest)));
            sums.add(sum);
          }
        }
      }
    }
    return sums;
  }

  /** Returns the angle by which one arm turns under a step along each packed axis. */
  public static double[] angles(InducedRepresentation sector, int arm) {
    int width = sector.width();
    double[] angles = new double[3];
    for (int axis = 0; axis < angles.length; axis++) {
      double[] blocks = sector.action(Cells.unit(axis)).blocks();
      int corner = arm * width * width;
      angles[axis] =
          StrictMath.atan2(
              sector.scalars() == Scalars.COMPLEX ? blocks[corner + width] : 0, blocks[corner]);
    }
    return angles;
  }

  /**
   * Returns, for each real component of the sector, the weights of the cosine and the sine
   * transform of each image in turn, at the momentum of that component's arm.
   *
   * @param placed the translate of each image that counts for the cell at the origin
   * @param scale the length of the blocked links
   */
  public double[][] weights(List<int[]> placed, int scale) {
    int width = sector.width();
    double[][] weights = new double[sector.components()][2 * placed.size()];
    for (int rotation = 0; rotation < group.rotations().size(); rotation++) {
      // Blocking magnifies about the origin, so the loop's first site must stay there.
      int element =
          rotation
              - Cells.cell(group.lattice().start(group.step(rotation, seed[0])))
              + Cells.ORIGIN;
      int[] image = LoopShape.image(group, element, seed);
      int number = shape.numberOf(image);
      int sense =
          sector.charge() > 0
                  || LoopShape.direction(image) == LoopShape.direction(placed.get(number))
              ? 1
              : -1;
      InducedRepresentation.Action action = sector.action(element);
      int arm = action.target(0);
      double angle = scale * angleBetween(image, placed.get(number), arm);
      for (int row = 0; row < width; row += sector.scalars().width()) {
        int at = (arm * width + row) * width + column;
        boolean complex = sector.scalars() == Scalars.COMPLEX;
        Complex weight =
            new Complex(action.blocks()[at], complex ? action.blocks()[at + width] : 0)
                .multiply(
                    new Complex(sense * StrictMath.cos(angle), sense * StrictMath.sin(angle)));
        weights[arm * width + row][2 * number] += weight.getReal();
        if (complex) {
          weights[arm * width + row][2 * number + 1] -= weight.getImaginary();
          weights[arm * width + row + 1][2 * number] += weight.getImaginary();
          weights[arm * width + row + 1][2 * number + 1] += weight.getReal();
        }
      }
    }
    return weights;
  }

  /** The phase of the translation that takes one loop to another. */
  private double angleBetween(int[] from, int[] to, int arm) {
    int start = Lattice.link(Arrays.stream(from).min().orElseThrow());
    int end = Lattice.link(Arrays.stream(to).min().orElseThrow());
    double[] angles = angles(sector, arm);
    double angle = 0;
    for (int axis = 0; axis < angles.length; axis++) {
      angle += angles[axis] * (Cells.coordinate(end, axis) - Cells.coordinate(start, axis));
    }
    return angle;
  }
}
