package org.glueball.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;

/**
 * The lowest levels of {@code E^2 - x V} in a sector, one after the other, by Davidson's method
 * with E^2 as its preconditioner. Each is sought from a fresh random start outside those found, so
 * repeated levels are not missed. For one thread.
 */
public final class SymmetricDavidson {
  /**
   * The vectors that it holds, beside those found: the basis and its images, and some that come and
   * go.
   */
  public static final int VECTORS = 2 * 12 + 14;

  private static final int LARGEST_BASIS = 12;
  private static final int KEPT = 3;
  private static final int MOST_STEPS = 3000;

  private final SectorStates space;
  private final double[] weights;
  private final double[] diagonal;
  private final DoubleConsumer progress;

  private final List<double[]> found = new ArrayList<>();
  private List<double[]> basis = new ArrayList<>();
  private List<double[]> images = new ArrayList<>();
  private double[][] matrix = new double[0][];

  /** A level with its vector of norm 1. */
  public record Eigenpair(double value, double[] vector, double residual) {}

  /** Takes the factor of each loop's trace in H, and a listener for the residual. */
  public SymmetricDavidson(SectorStates space, double[] weights, DoubleConsumer progress) {
    this.space = space;
    this.weights = weights;
    this.progress = progress;
    diagonal = space.electricEnergies();
  }

  /** Leaves a known state out of the search. */
  public void exclude(double[] vector) {
    found.add(vector);
    if (space.scalars() == Scalars.COMPLEX) {
      // As a real matrix the sector has each level twice.
      found.add(
          IntStream.range(0, vector.length)
              .mapToDouble(k -> k % 2 == 0 ? -vector[k + 1] : vector[k - 1])
              .toArray());
    }
  }

  /** Returns the next level, to a residual; nothing if the sector has no more. */
  public Optional<Eigenpair> next(double tolerance) {
    basis = new ArrayList<>();
    images = new ArrayList<>();
    matrix = new double[LARGEST_BASIS][LARGEST_BASIS];
    // Of a degenerate level, a start holds only the state that was found from it. So no start is
    // used twice, not even that of a vacuum which another solver found.
    SplittableRandom random = new SplittableRandom(1L + found.size());
    double[] start = new double[diagonal.length];
    Arrays.setAll(start, k -> (random.nextDouble() - 0.5) / (1 + diagonal[k] * diagonal[k]));
    if (!extend(start)) {
      return Optional.empty();
    }
    double[] before = new double[LARGEST_BASIS];
    for (int step = 0; step < MOST_STEPS; step++) {
      int size = basis.size();
      EigenDecomposition ritz =
          new EigenDecomposition(
              MatrixUtils.createRealMatrix(matrix).getSubMatrix(0, size - 1, 0, size - 1));
      double value = ritz.getRealEigenvalue(size - 1);
      double[] lowest = ritz.getEigenvector(size - 1).toArray();
      double[] vector = Scalars.REAL.combine(basis, lowest);
      double[] residual = Scalars.REAL.combine(images, lowest);
      Vectors.add(residual, -value, vector);
      Scalars.REAL.orthogonalise(residual, found);
      double norm = Vectors.norm(residual);
      progress.accept(norm);
      if (norm < tolerance) {
        exclude(vector);
        return Optional.of(new Eigenpair(value, vector, norm));
      }
      before = size == LARGEST_BASIS ? restart(ritz, before) : Arrays.copyOf(lowest, LARGEST_BASIS);
      double[] correction = new double[residual.length];
      Arrays.setAll(correction, k -> residual[k] / Math.max(1, diagonal[k] - value));
      if (!extend(correction) && !extend(residual)) {
        break;
      }
    }
    throw new ArithmeticException("Davidson's iteration did not converge");
  }

  /**
   * Keeps the lowest Ritz vectors, and the one of the step before, which holds the direction of
   * descent.
   */
  private double[] restart(EigenDecomposition ritz, double[] before) {
    List<double[]> kept =
        new ArrayList<>(
            IntStream.rangeClosed(1, KEPT)
                .mapToObj(k -> ritz.getEigenvector(LARGEST_BASIS - k).toArray())
                .toList());
    Scalars.REAL.orthogonalise(before, kept);
    if (Vectors.norm(before) > 1e-12) {
      kept.add(Vectors.scale(before, 1 / Vectors.norm(before)));
    }
    RealMatrix turn = MatrixUtils.createRealMatrix(kept.toArray(double[][]::new));
    RealMatrix small =
        turn.multiply(MatrixUtils.createRealMatrix(matrix)).multiply(turn.transpose());
    for (int i = 0; i < kept.size(); i++) {
      for (int j = 0; j < kept.size(); j++) {
        matrix[i][j] = small.getEntry(Math.min(i, j), Math.max(i, j));
      }
    }
    basis = Parallel.map(kept, coordinates -> Scalars.REAL.combine(basis, coordinates));
    images = Parallel.map(kept, coordinates -> Scalars.REAL.combine(images, coordinates));
    return Vectors.unit(LARGEST_BASIS, 0);
  }

  /** Returns false if nothing new of the direction lies in the sector. */
  private boolean extend(double[] direction) {
    List<double[]> known = Stream.concat(found.stream(), basis.stream()).toList();
    double norm = Vectors.norm(direction);
    // What survives a large cancellation is in part rounding, which lies outside the sector.
    for (double left = 0; left < 0.01; norm = 1) {
      space.project(direction);
      Scalars.REAL.orthogonalise(direction, known);
      left = Vectors.norm(direction) / norm;
      if (!(left > 1e-10)) {
        return false;
      }
      Vectors.scale(direction, 1 / (left * norm));
    }
    double[] image = space.loops(weights, direction);
    Arrays.setAll(image, k -> image[k] + diagonal[k] * direction[k]);
    int last = basis.size();
    basis.add(direction);
    images.add(image);
    for (int k = 0; k <= last; k++) {
      matrix[k][last] = Vectors.dot(basis.get(k), image);
      matrix[last][k] = matrix[k][last];
    }
    return true;
  }
}
