package org.glueball.internal.observable;

import java.util.Arrays;
import java.util.List;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.statistics.CorrelationMatrix;

/** Turns the time series of some operators into their {@link CorrelationMatrix}. */
final class Correlations {
  /** The separations, in measured slices. */
  private static final int[] TIMES = {0, 1, 2, 3, 4, 6, 8, 12, 16};

  private Correlations() {}

  /** Those that are well short of half a periodic time, but at least one step. */
  static List<Integer> times(int period) {
    return Arrays.stream(TIMES).filter(time -> time <= Math.max(1, period / 3)).boxed().toList();
  }

  /** Averages over the slices, and adds up the rows: series that are equal by symmetry. */
  static double[] of(CorrelationMatrix layout, List<double[]> rows, int stored) {
    int size = layout.size();
    int[] times = layout.times().stream().mapToInt(time -> time).toArray();
    double[][] products = new double[size][size * times.length];
    double[] later = new double[size * times.length];
    double[] result = new double[layout.length()];
    for (double[] series : rows) {
      for (int slice = 0; slice < stored; slice++) {
        int first = slice - slice % layout.period();
        for (int k = 0; k < times.length; k++) {
          System.arraycopy(
              series, (first + (slice + times[k]) % layout.period()) * size, later, k * size, size);
        }
        for (int i = 0; i < size; i++) {
          Vectors.add(products[i], later[i], later);
          result[i] += layout.hasVacuum() ? later[i] / stored : 0;
        }
      }
    }
    for (int k = 0, at = size; k < times.length; k++) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j <= i; j++) {
          result[at++] = (products[i][k * size + j] + products[j][k * size + i]) / (2 * stored);
        }
      }
    }
    return result;
  }
}
