package org.glueball.internal.kernel;

/**
 * The operations that depend on how a group's matrices are stored, on arrays in the layout of
 * {@link Lanes}. Twins must round alike, so they make the same fused operations in the same order.
 */
public interface MatrixKernels {
  /**
   * Sets {@code out = base + weight a b} in every block of out, with adjoints on request. Out may
   * be the base or a plain a, but not b. A base of one block is added to each.
   */
  void multiply(
      float[] out,
      float[] base,
      float weight,
      float[] a,
      boolean adjointA,
      float[] b,
      boolean adjointB);

  /** Adds the trace of a b to each block of the sums. */
  void addTrace(float[] sums, float[] a, float[] b, boolean adjointB);
}
