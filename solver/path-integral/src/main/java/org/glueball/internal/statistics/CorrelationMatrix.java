package org.glueball.internal.statistics;

import java.util.List;

/**
 * The layout of one measured array: the mean of each operator, then for each time the lower
 * triangle of their correlation matrix.
 *
 * @param size the number of operators
 * @param times in measured slices
 * @param period after which time repeats, in the same unit; 0 if nothing runs backward in time
 * @param hasVacuum whether the means are measured; otherwise they vanish by symmetry
 */
public record CorrelationMatrix(
    String name, int size, List<Integer> times, int period, boolean hasVacuum) {
  /** Returns the length of the array. */
  public int length() {
    return position(times.size(), 0, 0);
  }

  /** Returns where an entry stands at the time with a number. */
  public int position(int time, int i, int j) {
    int row = Math.max(i, j);
    return size + time * size * (size + 1) / 2 + row * (row + 1) / 2 + Math.min(i, j);
  }
}
