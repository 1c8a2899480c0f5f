package org.glueball.internal.statistics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.glueball.internal.numeric.Vectors;

/**
 * The sums of some consecutive measurements of one chain, by the names of their arrays.
 *
 * @param history of each slow mode
 */
public record Bin(int count, SortedMap<String, double[]> sums, List<History> history) {
  /**
   * One number over the measurements of a bin.
   *
   * @param means of equally long stretches, at most 64 of them
   * @param squares the sum of the squares of single measurements
   */
  public record History(double[] means, double squares) {
    private static final int LONGEST = 64;

    /** Takes the single measurements, whose count is a power of two. */
    public static History of(double[] values) {
      return new History(coarsened(values, LONGEST), Vectors.dot(values, values));
    }

    private History then(History later) {
      return new History(
          coarsened(
              DoubleStream.concat(Arrays.stream(means), Arrays.stream(later.means)).toArray(),
              LONGEST),
          squares + later.squares);
    }

    static double[] coarsened(double[] values, int most) {
      int stretch = Math.max(1, values.length / most);
      return IntStream.range(0, values.length / stretch)
          .mapToDouble(k -> Arrays.stream(values, k * stretch, (k + 1) * stretch).sum() / stretch)
          .toArray();
    }
  }

  /** Returns the sums of a name. */
  public double[] sums(String name) {
    return requireNonNull(sums.get(name), name);
  }

  /**
   * Tells whether an array was measured. One that was asked for later is missing from the first
   * bins.
   */
  public boolean has(String name) {
    return sums.containsKey(name);
  }

  /**
   * Joins it with the next bin in the arrays that both have. If they have histories, they must be
   * equally long.
   */
  public Bin then(Bin later) {
    SortedMap<String, double[]> both = new TreeMap<>(sums);
    both.keySet().retainAll(later.sums.keySet());
    both.replaceAll((name, values) -> Vectors.sum(values, 1, later.sums(name)));
    List<History> joined = new ArrayList<>();
    for (int mode = 0; mode < history.size(); mode++) {
      joined.add(history.get(mode).then(later.history.get(mode)));
    }
    return new Bin(count + later.count, both, joined);
  }

  /**
   * Returns a chain's bins with equal neighbours joined, until they hold a number of measurements.
   * Counts are powers of two that never fall.
   */
  public static List<Bin> joined(List<Bin> bins, int length) {
    List<Bin> joined = new ArrayList<>();
    for (Bin next : bins) {
      Bin bin = next;
      while (bin.count < length
          && !joined.isEmpty()
          && joined.get(joined.size() - 1).count == bin.count) {
        bin = joined.remove(joined.size() - 1).then(bin);
      }
      joined.add(bin);
    }
    return joined;
  }
}
