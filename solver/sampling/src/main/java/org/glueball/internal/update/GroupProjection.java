package org.glueball.internal.update;

import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.kernel.Lanes;

/**
 * Pulls unitary links back to their group. Unitarising sees neither a drift of the determinant, nor
 * rounding that leaves a group smaller than SU(n). No update undoes those, so they would grow with
 * the length of a chain.
 */
final class GroupProjection {
  private final MatrixGroup group;
  private final LinkAlgebra algebra;
  private final List<RealMatrix> generators;

  /**
   * The Casimir of a deviation is at most four times a link's own, so no step overshoots by more
   * than a third.
   */
  private final double step;

  GroupProjection(MatrixGroup group, LinkAlgebra algebra) {
    this.group = group;
    this.algebra = algebra;
    generators = group.isUnitary() ? List.of() : group.generators();
    step = group.colours() / (3.0 * group.dimension());
  }

  void apply(float[] link) {
    boolean special = !group.isCharged() && algebra.block() != Lanes.QUATERNION;
    ZMatrixRMaj complex = new ZMatrixRMaj(group.colours(), group.colours());
    for (int lane = 0, lanes = Lanes.total(link, algebra.block()); lane < lanes; lane++) {
      int at = Lanes.at(lane, algebra.block());
      if (!generators.isEmpty()) {
        RealMatrix matrix = group.embedded(link, at);
        float[] closer =
            group.flattened(
                matrix.subtract(deviation(matrix).multiply(matrix).scalarMultiply(step)));
        for (int k = 0; k < closer.length; k++) {
          link[at + k * Lanes.COUNT] = closer[k];
        }
      }
      if (special) {
        for (int k = 0; k < complex.data.length; k++) {
          complex.data[k] = link[at + k * Lanes.COUNT];
        }
        // The phase is tiny, so it equals its sine.
        double angle = -CommonOps_ZDRM.det(complex).imaginary / group.colours();
        algebra.turn(link, at, Math.sqrt(1 - angle * angle), angle);
      }
    }
  }

  /**
   * For {@code U = exp(Y) g}, with g in the group and a small Y orthogonal to its algebra, returns
   * the Casimir applied to Y. U turns a generator T out of the algebra by {@code [Y, T]}.
   */
  private RealMatrix deviation(RealMatrix matrix) {
    RealMatrix sum = matrix.scalarMultiply(0);
    for (RealMatrix generator : generators) {
      RealMatrix turned = matrix.multiply(generator).multiply(matrix.transpose());
      RealMatrix outside = MatrixGroup.rejection(turned, generators);
      sum = sum.add(turned.multiply(outside)).subtract(outside.multiply(turned));
    }
    return sum;
  }
}
