package org.glueball.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The character of the adjoint irrep, from matrices in the plaquette's. It is scratch space for one
 * thread.
 */
public final class AdjointCharacter {
  private final MatrixGroup group;
  private final LinkAlgebra algebra;
  private final List<float[][]> generators = new ArrayList<>();
  private final float[][] unit;
  private final float[][] left;
  private final float[][] right;
  private final float[][] trace;

  /** Makes room for the products. */
  public AdjointCharacter(MatrixGroup group, LinkAlgebra algebra) {
    this.group = group;
    this.algebra = algebra;
    unit = algebra.identity();
    left = algebra.zero();
    right = algebra.zero();
    trace = new float[2][algebra.slices];
    for (RealMatrix generator : group.isUnitary() ? List.<RealMatrix>of() : group.generators()) {
      float[] entries = group.flattened(generator);
      float[][] constant = algebra.zero();
      IntStream.range(0, entries.length).forEach(k -> Arrays.fill(constant[k], entries[k]));
      generators.add(constant);
    }
  }

  /**
   * Adds a multiple of the character: {@code |tr U|^2 - 1} for SU(n), and in general the trace of
   * {@code T -> U T U^+}.
   */
  public void add(Lanes lanes, float[] sum, float weight, float[][] matrix) {
    Arrays.fill(trace[0], 0);
    if (group.isUnitary()) {
      Arrays.fill(trace[1], 0);
      algebra.addTrace(lanes, trace[0], trace[1], matrix, false, unit, false);
      lanes.sum2(trace[0], 0, 1, trace[0], trace[0], 1, trace[1], trace[1]);
    }
    for (float[][] generator : generators) {
      algebra.multiply(lanes, left, 0, 1, generator, false, matrix, false);
      algebra.multiply(lanes, right, 0, 1, matrix, false, generator, false);
      algebra.addTrace(lanes, trace[0], null, left, true, right, false);
    }
    lanes.combine(trace[0], 1, trace[0], group.isUnitary() || group.isCharged() ? -1 : 0, unit[0]);
    lanes.combine(sum, 1, sum, weight, trace[0]);
  }
}
