package org.glueball.internal.kernel;

/**
 * The kernels of SU(2) and SU(3), which are written out for their size. They also update in the
 * SU(2) subgroup of two rows, whose quaternion r stands for {@code (r0 + i r3, r2 + i r1; -r2 + i
 * r1, r0 - i r3)}.
 */
public interface SpecialUnitaryKernels extends MatrixKernels {
  /**
   * Sets k so that {@code Re tr(r U K^+) = r . k} for each unit quaternion r of a subgroup. The
   * blocks of k stand for every other block of the link, from that of the parity.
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
