package org.glueball.internal.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.glueball.api.IntMatrix;
import org.glueball.internal.lattice.SpaceGroup;

/**
 * The momenta into which the point group turns one momentum, up to reciprocal vectors.
 *
 * @param arms the momenta in fractions of the reciprocal basis; the first is the same for the whole
 *     star, so that names do not depend on the arm asked for
 * @param carriers for each arm, a rotation that takes the first arm there
 * @param littleGroup the rotations that fix the first arm
 */
record Star(
    SpaceGroup group, List<double[]> arms, List<Integer> carriers, List<Integer> littleGroup) {
  private static final double SAME = 1e-10;

  static Star of(SpaceGroup group, double[] momentum) {
    int rotations = group.rotations().size();
    double[] first =
        IntStream.range(0, rotations)
            .mapToObj(g -> rotated(group, g, momentum))
            .max(Star::compare)
            .orElseThrow();
    Star star = new Star(group, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int g = 0; g < rotations; g++) {
      double[] image = rotated(group, g, first);
      if (star.find(image) < 0) {
        star.arms.add(image);
        star.carriers.add(g);
      }
      if (star.find(image) == 0) {
        star.littleGroup.add(g);
      }
    }
    return star;
  }

  /** The arm to which a rotation takes an arm, and the element of the little group that remains. */
  int[] move(int rotation, int arm) {
    int moved = group.compose(rotation, carriers.get(arm));
    for (int target = 0; ; target++) {
      int rest = group.compose(group.inverse(carriers.get(target)), moved);
      if (littleGroup.contains(rest)) {
        return new int[] {target, rest};
      }
    }
  }

  /** The rotations that fix the whole line from rest to a momentum. */
  List<Integer> fixingLine(double[] momentum) {
    double[] near = Arrays.stream(momentum).map(p -> p / 4001).toArray();
    return IntStream.range(0, group.rotations().size())
        .filter(g -> compare(rotated(group, g, near), near) == 0)
        .boxed()
        .toList();
  }

  /** Tells whether every translation's phase is real. */
  boolean isReal() {
    return Arrays.stream(arms.get(0)).allMatch(p -> isWhole(2 * p));
  }

  boolean isAtRest() {
    return Arrays.stream(arms.get(0)).allMatch(Star::isWhole);
  }

  /** The number of a momentum's arm, or -1. */
  int find(double[] momentum) {
    return IntStream.range(0, arms.size())
        .filter(
            arm ->
                IntStream.range(0, momentum.length)
                    .allMatch(i -> isWhole(arms.get(arm)[i] - momentum[i])))
        .findFirst()
        .orElse(-1);
  }

  /** Momenta turn with the inverse transpose. The result lies in (-1/2, 1/2]. */
  private static double[] rotated(SpaceGroup group, int rotation, double[] momentum) {
    IntMatrix inverse = group.rotations().get(group.inverse(rotation));
    double[] image = new double[momentum.length];
    for (int i = 0; i < image.length; i++) {
      for (int k = 0; k < image.length; k++) {
        image[i] += inverse.get(k, i) * momentum[k];
      }
    }
    return folded(image);
  }

  static double[] folded(double[] momentum) {
    return Arrays.stream(momentum).map(p -> p - Math.ceil(p - 0.5 - SAME)).toArray();
  }

  static int compare(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .filter(i -> Math.abs(one[i] - other[i]) > SAME)
        .map(i -> Double.compare(one[i], other[i]))
        .findFirst()
        .orElse(0);
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) < SAME;
  }
}
