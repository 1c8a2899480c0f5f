package org.glueball.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.kernel.Lanes;

/**
 * The character of the adjoint irrep, from matrices in the plaquette's. It is scratch space for one
 * thread.
 */
public final class AdjointCharacter {
  private final MatrixGroup group;
  private final LinkAlgebra algebra;
  private final List<float[]> generators = new ArrayList<>();
  private final float[] unit;
  private final float[] left;
  private final float[] right;
  private final float[] trace;

  /** Makes room for the products. */
  public AdjointCharacter(MatrixGroup group, LinkAlgebra algebra, int blocks) {
    this.group = group;
    this.algebra = algebra;
    unit = algebra.identity(blocks);
    left = algebra.zero(blocks);
    right = algebra.zero(blocks);
    trace = Lanes.array(blocks, Lanes.TRACE);
    for (RealMatrix generator : group.isUnitary() ? List.<RealMatrix>of() : group.generators()) {
      generators.add(algebra.constant(group.flattened(generator), blocks));
    }
  }

  /**
   * Adds a multiple of the character to an array of traces: {@code |tr U|^2 - 1} for SU(n), and in
   * general the trace of {@code T -> U T U^+}.
   */
  public void add(float[] sums, float weight, float[] matrix) {
    Arrays.fill(trace, 0);
    boolean unitary = group.isUnitary();
    if (unitary) {
      algebra.addTrace(trace, matrix, unit, false);
    }
    for (float[] generator : generators) {
      algebra.multiply(left, generator, false, matrix, false);
      algebra.multiply(right, matrix, false, generator, false);
      algebra.addTrace(trace, right, left, true);
    }
    int singlet = unitary || group.isCharged() ? 1 : 0;
    for (int lane = 0, lanes = Lanes.total(trace, Lanes.TRACE); lane < lanes; lane++) {
      int at = Lanes.at(lane, Lanes.TRACE);
      float imaginary = trace[at + Lanes.COUNT];
      sums[at] +=
          weight
              * ((unitary ? trace[at] * trace[at] + imaginary * imaginary : trace[at]) - singlet);
    }
  }
}
