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

  /**
   * Sets k so that {@code Re tr(r U K^+) = r . k} for each unit quaternion r of the SU(2) subgroup
   * of two rows. The blocks of k stand for every other block of the link, from that of the parity.
   */
  void project(float[] k, float[] link, float[] staples, int parity, int upper, int lower);

  /** Multiplies the same blocks from the left by quaternions of that subgroup. */
  void rotate(float[] link, float[] r, int parity, int upper, int lower);

  /**
   * Over-relaxes every other block in one go, where the group has a formula for that.
   *
   * @return false if it has none, and the link is as it was
   */
  default boolean overRelax(float[] link, float[] staples, int parity) {
    return false;
  }
}
