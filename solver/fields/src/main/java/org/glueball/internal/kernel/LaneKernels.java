package org.glueball.internal.kernel;

/**
 * The operations that are the same for every group. Twins must round alike, so logarithms and sines
 * are polynomials.
 */
public interface LaneKernels {
  /** Keeps a division by a norm finite. */
  float TINY = 1e-30f;

  /** The bits of 1 and of sqrt(1/2). */
  int ONE = 0x3f800000;

  int ROOT_HALF = 0x3f3504f3;

  /** Adding a small integer to the bits of this float adds it to its value. */
  float ROUNDER = 12_582_912f;

  float LOG_TWO = 0.6931472f;

  /**
   * Sets {@code out = base + weight (a + b)} over some floats, each array from its own position.
   */
  void combine(
      float[] out,
      int at,
      float[] base,
      int from,
      float weight,
      float[] a,
      int i,
      float[] b,
      int j,
      int length);

  /** Multiplies each lane of a matrix by a factor over the root of its trace in another array. */
  void normalise(float[] matrix, int block, float factor, float[] traces);

  /**
   * Replaces each quaternion by the square of the unit one along it, which is the over-relaxation.
   */
  void reflect(float[] k);

  /**
   * Replaces each quaternion k by a unit one drawn with the weight {@code exp(r . k)}, or by 1
   * where the draw is rejected (Kennedy and Pendleton, Phys. Lett. B 156 (1985) 393). Three
   * Gaussians give both the distance from k and the direction.
   *
   * @param gaussians four to a lane, in the layout of k
   * @param uniforms one to a lane
   */
  void draw(float[] k, float[] gaussians, float[] uniforms);

  /**
   * Fills an array from [0, 1), with one xoshiro128++ generator to a lane. The state has four words
   * for each, word by word.
   */
  void uniforms(int[] state, float[] out);

  /** Turns each pair of components from uniform into Gaussian numbers (Box and Muller). */
  void gaussians(float[] numbers);
}
