package org.glueball.internal.kernel;

/**
 * Updates in a subgroup of any group. Its elements are unit quaternions r, of which a U(1) uses the
 * first two components. Their blocks stand for every other block of a link, from that of the
 * parity.
 */
public interface SubgroupKernels {
  /** Adds to k what some rows give to {@code Re tr(r U K^+) = r . k}. */
  void project(float[] k, float[] link, float[] staples, int parity, Rotation rotation);

  /** Multiplies those rows from the left by r. */
  void rotate(float[] link, float[] r, int parity, Rotation rotation);

  /**
   * Replaces each k of a U(1) by an element drawn with the weight {@code exp(r . k)}, or by 1 where
   * the draw is rejected. A Gaussian that lies above that weight on the whole circle proposes the
   * angle, and two more decide, since half the sum of their squares is exponential.
   *
   * @param gaussians four to a lane, in the layout of k
   */
  void drawAngle(float[] k, float[] gaussians);
}
