package org.glueball.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.kernel.Rotation;

/**
 * The subgroups in which Re tr is linear, so that they have a heat bath. They follow from the
 * roots: the SU(2) of a root that splits the irrep into singlets and doublets, the planar rotations
 * of one that splits it into singlets and triplets, and the phase.
 *
 * @param all each subgroup by the rows that it turns
 * @param share of the roots that have theirs
 */
public record Subgroups(List<List<Rotation>> all, double share) {
  private static final double SAME = 1e-7;

  /**
   * A generator that takes each real row to at most one other: that row and the sign, or -1 and 0.
   */
  private record Permutation(int[] rows, float[] signs) {}

  static Subgroups of(MatrixGroup group) {
    List<List<Rotation>> all = new ArrayList<>();
    List<RealMatrix> roots = group.rootOperators();
    int covered = 0;
    for (RealMatrix raising : roots) {
      RealMatrix first = group.antiHermitian(raising, true);
      RealMatrix second = group.antiHermitian(raising, false);
      Optional<Permutation> i = permutation(group, first);
      Optional<Permutation> j = permutation(group, second);
      if (i.isEmpty() || j.isEmpty()) {
        continue;
      }
      covered++;
      RealMatrix product = first.multiply(second);
      Permutation k = permutation(group, product.subtract(product.transpose())).orElseThrow();
      if (raising.multiply(raising).getNorm() < SAME) {
        all.add(rotations(group, List.of(i.get(), j.get(), k)));
      } else {
        Stream.of(i.get(), j.get(), k)
            .forEach(generator -> all.add(rotations(group, List.of(generator))));
      }
    }
    if (group.isCharged()) {
      all.add(rotations(group, List.of(permutation(group, group.phase()).orElseThrow())));
    }
    return new Subgroups(all, roots.isEmpty() ? 1 : (double) covered / roots.size());
  }

  /** Tells whether they generate the group. */
  public boolean generate() {
    return share == 1;
  }

  /**
   * Tells whether they do so together with their conjugates by one generic element, as the long
   * roots of G2 do.
   */
  public boolean suffice() {
    return share >= 0.5;
  }

  /**
   * Returns nothing unless a multiple of the generator has only the entries 0, 1 and -1, one to a
   * column.
   */
  private static Optional<Permutation> permutation(MatrixGroup group, RealMatrix generator) {
    int count = group.realRows();
    double size = generator.getNorm();
    Permutation found = new Permutation(new int[count], new float[count]);
    Arrays.fill(found.rows(), -1);
    for (int column = 0; column < count; column++) {
      for (int row = 0; row < count; row++) {
        double entry = generator.getEntry(row, column) / size;
        if (Math.abs(Math.abs(entry) - 1) < SAME) {
          found.rows()[column] = row;
          found.signs()[column] = (float) Math.signum(entry);
        } else if (Math.abs(entry) > SAME) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(found);
  }

  private static List<Rotation> rotations(MatrixGroup group, List<Permutation> generators) {
    List<Rotation> rotations = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int first = 0; first < group.realRows(); first++) {
      if (!taken.get(first) && generators.get(0).rows()[first] >= 0) {
        Rotation rotation =
            new Rotation(new int[generators.size() + 1], new float[generators.size()]);
        rotation.rows()[0] = group.startOfRealRow(first);
        for (int k = 0; k < generators.size(); k++) {
          int row = generators.get(k).rows()[first];
          taken.set(row);
          rotation.rows()[k + 1] = group.startOfRealRow(row);
          rotation.signs()[k] = generators.get(k).signs()[first];
        }
        rotations.add(rotation);
      }
    }
    return rotations;
  }
}
