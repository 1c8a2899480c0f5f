package org.glueball.internal.legacy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.statistics.Variational;

/** A function of time that decays like the exponential of the lowest energy, in one run. */
record Correlator(Jackknife run, Reading reading) {
  /** Relative to the largest, combinations of operators with a smaller norm are rounding noise. */
  private static final double DEPENDENT = 1e-5;

  /** Reads the correlator off a mean measurement. */
  interface Reading {
    /** Returns its value at the time with a number. */
    double at(double[] mean, int time);
  }

  /**
   * Returns the correlator of that combination of a sector's operators which decays most slowly up
   * to a time: the generalised eigenproblem {@code C(t) v = lambda C(0) v}. The vacuum's part is
   * taken out.
   */
  static Correlator ofSector(Jackknife run, Layout layout, int sector, int time) {
    int size = layout.size(sector);
    double[] best =
        Variational.eigenvectors(
                connected(run.mean(), layout, sector, 0),
                connected(run.mean(), layout, sector, time),
                DEPENDENT)
            .get(0);
    int[] starts =
        IntStream.range(0, Layout.TIMES.size()).map(t -> layout.matrix(sector, t)).toArray();
    int means = layout.means(sector);
    return new Correlator(
        run,
        (mean, t) -> {
          double vacuum = Vectors.dot(best, Arrays.copyOfRange(mean, means, means + size));
          double sum = 0;
          for (int k = 0; k < size * size; k++) {
            sum += best[k / size] * best[k % size] * mean[starts[t] + k];
          }
          return sum - vacuum * vacuum;
        });
  }

  /** The logarithmic decay between two times. */
  double decay(double[] mean, int from, int to) {
    return Math.log(reading.at(mean, from) / reading.at(mean, to));
  }

  private static RealMatrix connected(double[] mean, Layout layout, int sector, int time) {
    int size = layout.size(sector);
    int start = layout.matrix(sector, time);
    int means = layout.means(sector);
    RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix.setEntry(
            i,
            j,
            (mean[start + i * size + j] + mean[start + j * size + i]) / 2
                - mean[means + i] * mean[means + j]);
      }
    }
    return matrix;
  }
}
