package org.glueball.internal.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.numeric.Vectors;

/**
 * The variational method: the combinations of operators that solve {@code C(t) v = lambda C(0) v},
 * one for each level (Luescher and Wolff, Nucl. Phys. B 339 (1990) 222).
 *
 * <p>A combination that is tuned on the bins that it is then measured on has fitted their noise,
 * and decays too slowly. So each quarter of the bins is measured with the combination from the
 * other three.
 */
public final class Variational {
  private static final int FOLDS = 4;

  /** Relative to the largest, combinations of operators with a smaller norm are rounding noise. */
  private static final double DEPENDENT = 1e-6;

  private final CorrelationMatrix matrix;
  private final List<Sample> samples;

  /** For each fold, by level. */
  private final List<List<double[]>> vectors;

  /** Solves for the pooled samples of all time steps, so that they share their operators. */
  public Variational(CorrelationMatrix matrix, List<Sample> samples) {
    this.matrix = matrix;
    this.samples = samples;
    List<List<double[]>> means =
        IntStream.range(0, FOLDS)
            .mapToObj(
                fold ->
                    samples.stream()
                        .map(sample -> sample.mean(matrix.name(), bin -> fold(sample, bin) != fold))
                        .toList())
            .toList();
    RealMatrix first = connected(means.get(0), 0);
    RealMatrix next = connected(means.get(0), 1);
    double[] lightest = eigenvectors(first, next).get(0);
    double rate = -StrictMath.log(Vectors.dot(lightest, next.operate(lightest)));
    int time =
        IntStream.range(1, matrix.times().size())
            .filter(k -> !(matrix.times().get(k) * rate < EffectiveEnergy.WINDOW) || k == 3)
            .findFirst()
            .orElse(1);
    vectors =
        means.stream()
            .map(mean -> eigenvectors(connected(mean, 0), connected(mean, time)))
            .toList();
  }

  /** Returns how many levels the operators can tell apart. */
  public int levels() {
    return vectors.stream().mapToInt(List::size).min().orElseThrow();
  }

  /**
   * Returns a level's correlator in each sample, at the times of the matrix. The vacuum's part is
   * taken out.
   */
  public List<List<Statistic>> correlators(int level) {
    List<double[]> combination = vectors.stream().map(ofFold -> ofFold.get(level)).toList();
    return samples.stream().map(sample -> correlator(sample, combination)).toList();
  }

  private List<Statistic> correlator(Sample sample, List<double[]> combination) {
    double[] mean = sample.mean(matrix.name(), bin -> true);
    List<Statistic> correlator = new ArrayList<>();
    for (int k = 0; k < matrix.times().size(); k++) {
      int time = k;
      correlator.add(
          sample.of(
              bin ->
                  project(combination.get(fold(sample, bin)), sample.bins().get(bin), mean, time)));
    }
    return correlator;
  }

  private double project(double[] v, Bin bin, double[] mean, int time) {
    double[] sums = bin.sums(matrix.name());
    double product = 0;
    for (int i = 0, at = matrix.position(time, 0, 0); i < v.length; i++) {
      for (int j = 0; j <= i; j++) {
        product += (i == j ? 1 : 2) * v[i] * v[j] * sums[at++];
      }
    }
    double vacuum = Vectors.dot(v, mean);
    return product - vacuum * (2 * Vectors.dot(v, sums) - vacuum * bin.count());
  }

  private static int fold(Sample sample, int bin) {
    return bin * FOLDS / sample.bins().size();
  }

  private RealMatrix connected(List<double[]> means, int time) {
    RealMatrix sum = MatrixUtils.createRealMatrix(matrix.size(), matrix.size());
    for (double[] mean : means) {
      for (int i = 0; i < matrix.size(); i++) {
        for (int j = 0; j < matrix.size(); j++) {
          sum.addToEntry(i, j, mean[matrix.position(time, i, j)] - mean[i] * mean[j]);
        }
      }
    }
    return sum;
  }

  /** The slowest first, each with the norm 1 in the first matrix. */
  private static List<double[]> eigenvectors(RealMatrix first, RealMatrix later) {
    RealMatrix scale =
        MatrixUtils.createRealDiagonalMatrix(
            IntStream.range(0, first.getRowDimension())
                .mapToDouble(i -> 1 / Math.sqrt(Math.max(1e-12, first.getEntry(i, i))))
                .toArray());
    EigenDecomposition norms = symmetric(scale.multiply(first).multiply(scale));
    double[] values = norms.getRealEigenvalues();
    List<double[]> independent = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      if (k == 0 || values[k] > DEPENDENT * values[0]) {
        independent.add(
            norms.getEigenvector(k).mapDivide(Math.sqrt(Math.max(1e-12, values[k]))).toArray());
      }
    }
    RealMatrix orthonormal =
        scale.multiply(
            MatrixUtils.createRealMatrix(independent.toArray(double[][]::new)).transpose());
    EigenDecomposition levels =
        symmetric(orthonormal.transpose().multiply(later).multiply(orthonormal));
    return IntStream.range(0, orthonormal.getColumnDimension())
        .mapToObj(k -> orthonormal.operate(levels.getEigenvector(k)).toArray())
        .toList();
  }

  /** Eigenvalues come in descending order. */
  private static EigenDecomposition symmetric(RealMatrix matrix) {
    return new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5));
  }
}
