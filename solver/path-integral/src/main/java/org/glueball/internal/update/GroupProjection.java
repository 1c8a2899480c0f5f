package org.glueball.internal.update;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.kernel.Kernels;
import org.glueball.internal.kernel.Lanes;

/**
 * Pulls unitary links back to their group. Unitarising sees neither a drift of the determinant, nor
 * rounding that leaves a group smaller than SU(n) or SO(n). No update undoes those, so they would
 * grow with the length of a chain. It is scratch space for one thread.
 */
final class GroupProjection {
  private final MatrixGroup group;
  private final LinkAlgebra algebra;
  private final List<Generator> generators = new ArrayList<>();

  /**
   * The Casimir of a deviation is at most four times a link's own, so no step overshoots by more
   * than a third.
   */
  private final float step;

  /** A generator as a block, and the few components at which it is not zero. */
  private record Generator(float[] block, int[] positions) {}

  GroupProjection(MatrixGroup group, LinkAlgebra algebra) {
    this.group = group;
    this.algebra = algebra;
    step = group.colours() / (3f * group.dimension());
    if (!group.isUnitary() && !(group.isOrthogonal() && group.storage() == Kernels.Storage.REAL)) {
      for (RealMatrix generator : group.generators()) {
        float[] components = group.flattened(generator);
        int[] positions =
            IntStream.range(0, components.length)
                .filter(k -> Math.abs(components[k]) > 1e-9)
                .map(k -> Lanes.START + k * Lanes.COUNT)
                .toArray();
        generators.add(new Generator(algebra.constant(components, 1), positions));
      }
    }
  }

  void apply(float[] link) {
    float[] one = algebra.zero(1);
    float[] closer = algebra.zero(1);
    for (int block = 0; !generators.isEmpty() && block < algebra.blocks(link); block++) {
      algebra.copy(one, 0, link, block);
      algebra.kernels().matrices().multiply(closer, one, -step, deviation(one), false, one, false);
      algebra.copy(link, block, closer, 0);
    }
    if (!group.isCharged() && group.storage() == Kernels.Storage.COMPLEX) {
      fixDeterminant(link);
    }
  }

  /**
   * For {@code U = exp(Y) g}, with g in the group and a small Y orthogonal to its algebra, returns
   * the Casimir applied to Y. U turns a generator T out of the algebra by {@code [Y, T]}.
   */
  private float[] deviation(float[] matrix) {
    float[] sum = algebra.zero(1);
    float[] turned = algebra.zero(1);
    for (Generator generator : generators) {
      algebra.multiply(turned, matrix, false, generator.block(), false);
      algebra.multiply(turned, turned, false, matrix, true);
      float[] outside = turned.clone();
      generators.forEach(other -> reject(outside, other));
      algebra.kernels().matrices().multiply(sum, sum, 1, turned, false, outside, false);
      algebra.kernels().matrices().multiply(sum, sum, -1, outside, false, turned, false);
    }
    return sum;
  }

  private static void reject(float[] matrix, Generator generator) {
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      float overlap = 0;
      for (int at : generator.positions()) {
        overlap += generator.block()[at] * matrix[at + lane];
      }
      for (int at : generator.positions()) {
        matrix[at + lane] -= overlap * generator.block()[at];
      }
    }
  }

  private void fixDeterminant(float[] link) {
    ZMatrixRMaj complex = new ZMatrixRMaj(group.colours(), group.colours());
    for (int lane = 0, lanes = Lanes.total(link, algebra.block()); lane < lanes; lane++) {
      int at = Lanes.at(lane, algebra.block());
      for (int k = 0; k < complex.data.length; k++) {
        complex.data[k] = link[at + k * Lanes.COUNT];
      }
      // The phase is tiny, so it equals its sine.
      double angle = -CommonOps_ZDRM.det(complex).imaginary / group.colours();
      algebra.turn(link, at, Math.sqrt(1 - angle * angle), angle);
    }
  }
}
