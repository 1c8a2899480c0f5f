package org.glueball.internal.symmetry;

import java.util.stream.IntStream;
import org.glueball.api.IntMatrix;

/**
 * A rotation or reflection of the point group, by what naming needs. In two dimensions it is taken
 * to fix a third axis, so that a half turn is a rotation and no inversion.
 */
record Isometry(int number, IntMatrix matrix) {
  private int at(int row, int column) {
    return row < matrix.rows() && column < matrix.rows()
        ? matrix.get(row, column)
        : row == column ? 1 : 0;
  }

  int determinant() {
    return IntStream.range(0, 3)
        .map(
            k ->
                at(0, k)
                    * (at(1, (k + 1) % 3) * at(2, (k + 2) % 3)
                        - at(1, (k + 2) % 3) * at(2, (k + 1) % 3)))
        .sum();
  }

  boolean isProper() {
    return determinant() > 0;
  }

  /** The angle of the rotation that remains when an inversion is taken out, from 0 to pi. */
  double angle() {
    return Math.acos((determinant() * (at(0, 0) + at(1, 1) + at(2, 2)) - 1) / 2.0);
  }

  /** The order of that rotation. */
  int fold() {
    return angle() == 0 ? 1 : (int) Math.round(2 * Math.PI / angle());
  }

  boolean isInversion() {
    return !isProper() && fold() == 1;
  }

  boolean isMirror() {
    return !isProper() && fold() == 2;
  }

  /** Greatest for what keeps to the axes, and of those for what fixes the first axis. */
  int alignment() {
    return 16 * IntStream.range(0, 3).map(k -> Math.abs(at(k, k))).sum()
        + 4 * at(0, 0)
        + 2 * at(1, 1)
        + at(2, 2);
  }

  boolean commutesWith(Isometry other) {
    return matrix.times(other.matrix).equals(other.matrix.times(matrix));
  }
}
