package org.glueball.internal.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.observable.Observables;

/** A function of time that decays like the exponential of the lowest energy, in one run. */
public record Correlator(Jackknife run, Reading reading) {
  /** Relative to the largest, combinations of operators with a smaller norm are rounding noise. */
  private static final double DEPENDENT = 1e-5;

  /** Reads the correlator off a mean measurement. */
  public interface Reading {
    /** Returns its value at the time with a number. */
    double at(double[] mean, int time);
  }

  /**
   * Returns the correlator of that combination of a sector's operators which decays most slowly up
   * to a time: the generalised eigenproblem {@code C(t) v = lambda C(0) v}. The vacuum's part is
   * taken out.
   */
  public static Correlator ofSector(Jackknife run, Observables observables, int sector, int time) {
    int size = observables.operators().size(sector);
    double[] best =
        slowest(
            connected(run.mean(), observables, sector, 0),
            connected(run.mean(), observables, sector, time));
    int[] starts =
        IntStream.range(0, Observables.TIMES.size())
            .map(t -> observables.matrix(sector, t))
            .toArray();
    int means = observables.means(sector);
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

  private static RealMatrix connected(
      double[] mean, Observables observables, int sector, int time) {
    int size = observables.operators().size(sector);
    int start = observables.matrix(sector, time);
    int means = observables.means(sector);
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

  private static double[] slowest(RealMatrix first, RealMatrix later) {
    RealMatrix scale =
        MatrixUtils.createRealDiagonalMatrix(
            IntStream.range(0, first.getRowDimension())
                .mapToDouble(i -> 1 / Math.sqrt(Math.max(1e-12, first.getEntry(i, i))))
                .toArray());
    EigenDecomposition norms = symmetric(scale.multiply(first).multiply(scale));
    double[] values = norms.getRealEigenvalues();
    RealMatrix orthonormal =
        scale.multiply(
            MatrixUtils.createRealMatrix(
                    IntStream.range(0, values.length)
                        .filter(k -> k == 0 || values[k] > DEPENDENT * values[0])
                        .mapToObj(
                            k ->
                                norms
                                    .getEigenvector(k)
                                    .mapDivide(Math.sqrt(Math.max(1e-12, values[k])))
                                    .toArray())
                        .toArray(double[][]::new))
                .transpose());
    return orthonormal
        .operate(
            symmetric(orthonormal.transpose().multiply(later).multiply(orthonormal))
                .getEigenvector(0))
        .toArray();
  }

  /** Eigenvalues come in descending order. */
  private static EigenDecomposition symmetric(RealMatrix matrix) {
    return new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5));
  }
}
