package org.glueball.internal.observable;

import java.util.List;
import java.util.stream.IntStream;
import org.glueball.internal.hamiltonian.Hamiltonian;

/**
 * What is measured on each field, and where each number stands in the vector of one measurement.
 * Thread-safe.
 *
 * <p>The vector holds the energy and each family of loops; then for each distance the time-like
 * Wilson loops by time; then for each sector the means of its operators, and their correlation
 * matrix at each time.
 *
 * @param stride measurements use every so many slices; that many steps are the unit of time
 * @param loops families of loops of one cell; the first is the plaquettes
 */
public record Observables(
    int stride,
    List<List<Hamiltonian.WeightedLoop>> loops,
    List<Integer> distances,
    OperatorBasis operators) {
  /** The separations of correlators, in the unit of time. */
  public static final List<Integer> TIMES = List.of(0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32);

  /** Those of time-like Wilson loops, which are dearer. */
  public static final List<Integer> WILSON_TIMES = TIMES.subList(0, 8);

  /** The position of the energy per plaquette. */
  public static final int ENERGY = 0;

  /** Returns the position of a family's mean. */
  public int loop(int family) {
    return 1 + family;
  }

  /** Returns the position of the first time-like loop of a distance, counted in their list. */
  public int wilsonLoops(int distance) {
    return loop(loops.size()) + distance * WILSON_TIMES.size();
  }

  /** Returns the position of the first mean of a sector's operators. */
  public int means(int sector) {
    return wilsonLoops(distances.size())
        + IntStream.range(0, sector)
            .map(operators::size)
            .map(size -> size + TIMES.size() * size * size)
            .sum();
  }

  /** Returns the position of a sector's matrix, by rows, at one of the times. */
  public int matrix(int sector, int time) {
    int size = operators.size(sector);
    return means(sector) + size + time * size * size;
  }

  /** Returns the length of the vector. */
  public int length() {
    return means(operators.channels().size());
  }
}
