package org.glueball.internal.kernel;

/**
 * Two or four real rows of a matrix that a subgroup turns among themselves. The real and the
 * imaginary part of a complex row count as two.
 *
 * <p>Two rows belong to a U(1), whose generator takes the first to the second. Four belong to an
 * SU(2), whose quaternions i, j and k take the first to the second, third and fourth.
 *
 * @param rows where each starts in a block
 * @param signs with which the generators do that
 */
public record Rotation(int[] rows, float[] signs) {
  /** Tells whether it belongs to a U(1). */
  public boolean isPlanar() {
    return rows.length == 2;
  }
}
