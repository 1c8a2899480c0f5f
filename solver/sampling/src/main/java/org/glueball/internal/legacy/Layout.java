package org.glueball.internal.legacy;

import java.util.List;

/**
 * Where each number stands in the vector of one measurement: the energy and each family of loops;
 * then for each distance the time-like Wilson loops by time; then for each sector the means of its
 * operators, and their correlation matrix at each time.
 *
 * @param families of loops, the plaquettes among them
 * @param operators their number in each sector
 */
record Layout(int families, int distances, List<Integer> operators) {
  /** The separations of correlators, in the unit of time. */
  static final List<Integer> TIMES = List.of(0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32);

  static final List<Integer> WILSON_TIMES = TIMES.subList(0, 8);

  int size(int sector) {
    return operators.get(sector);
  }

  int wilsonLoops(int distance) {
    return 1 + families + distance * WILSON_TIMES.size();
  }

  int means(int sector) {
    return wilsonLoops(distances)
        + operators.stream()
            .limit(sector)
            .mapToInt(size -> size + TIMES.size() * size * size)
            .sum();
  }

  int matrix(int sector, int time) {
    return means(sector) + size(sector) + time * size(sector) * size(sector);
  }
}
