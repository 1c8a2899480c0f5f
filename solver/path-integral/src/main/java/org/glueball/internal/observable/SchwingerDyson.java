package org.glueball.internal.observable;

import java.util.Arrays;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.kernel.Lanes;

/**
 * Sums the difference of the two sides of the identity in {@link ElectricEnergy} over links of
 * SU(n) or U(n). Its mean is 0.
 */
final class SchwingerDyson {
  private final MatrixGroup group;
  private final LinkAlgebra algebra;
  private final float[] product;
  private final float[] unit;
  private final float[] withAdjoint;
  private final float[] plain;
  private final float[] trace;
  private final float[] forceTrace;
  private double phases;
  private double traces;

  SchwingerDyson(MatrixGroup group, LinkAlgebra algebra, int blocks) {
    this.group = group;
    this.algebra = algebra;
    product = algebra.zero(blocks);
    unit = algebra.identity(blocks);
    withAdjoint = Lanes.array(blocks, Lanes.TRACE);
    plain = withAdjoint.clone();
    trace = withAdjoint.clone();
    forceTrace = withAdjoint.clone();
  }

  /** Takes U, M and {@code U K^+}. */
  void add(float[] link, float[] nearby, float[] force) {
    algebra.multiply(product, link, false, nearby, true);
    algebra.addTrace(withAdjoint, product, force, true);
    algebra.addTrace(plain, product, force, false);
    Arrays.fill(trace, 0);
    algebra.addTrace(trace, product, unit, false);
    traces += Lanes.meanTrace(trace);
    // SU(n) has no generator for the phase, and in SU(2) the traces are real anyway.
    if (!group.isCharged() && group.colours() > 2) {
      Arrays.fill(forceTrace, 0);
      algebra.addTrace(forceTrace, force, unit, false);
      for (int lane = 0, lanes = Lanes.total(trace, Lanes.TRACE); lane < lanes; lane++) {
        int at = Lanes.at(lane, Lanes.TRACE) + Lanes.COUNT;
        phases += (double) trace[at] * forceTrace[at] / lanes;
      }
    }
  }

  /** Per slice, with {@code tr T^a T^b = delta / 2}. */
  double mean() {
    return (Lanes.meanTrace(withAdjoint) - Lanes.meanTrace(plain)) / 4
        - (phases + group.dimension() * traces) / (2 * group.colours());
  }
}
