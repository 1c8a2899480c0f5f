package org.glueball.internal.krylov;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.network.SectorMatrix;
import org.glueball.internal.network.SectorStates;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;

/**
 * The lowest levels of H in a sector, one after the other, by Davidson's method with the diagonal
 * as its preconditioner. Each is sought from a fresh random start outside those found, so repeated
 * levels are not missed. For one thread.
 */
public final class SymmetricDavidson {
  /**
   * The vectors that it holds, beside those found: the basis and its images, and some that come and
   * go.
   */
  public static final int VECTORS = 2 * 8 + 8;

  private static final int LARGEST_BASIS = 8;
  private static final int KEPT = 3;
  private static final int MOST_STEPS = 3000;

  private final SectorStates space;
  private final SectorMatrix operator;
  private final double[] diagonal;
  private final DoubleConsumer progress;

  private final List<double[]> found = new ArrayList<>();
  private final List<double[]> basis = new ArrayList<>();
  private final List<double[]> images = new ArrayList<>();

  /**
   * Arrays that a restart has freed. New ones would keep the garbage collector as busy as the
   * products.
   */
  private final Deque<double[]> spare = new ArrayDeque<>();

  private double[][] matrix = new double[0][];

  /** A level with its vector of norm 1. */
  public record Eigenpair(double value, double[] vector, double residual) {}

  /** Takes H, and a listener for the residual. */
  public SymmetricDavidson(SectorMatrix operator, DoubleConsumer progress) {
    this.operator = operator;
    this.progress = progress;
    space = operator.space();
    diagonal = operator.diagonal();
  }

  /** Returns the states that were found or left out, as orthonormal real vectors. */
  public List<double[]> found() {
    return List.copyOf(found);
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

  /**
   * Returns the next level, to a residual that may depend on its energy; nothing if the sector has
   * no more.
   */
  public Optional<Eigenpair> next(DoubleUnaryOperator tolerance) {
    // Of a degenerate level, a start holds only the state that was found from it. So no start is
    // used twice, not even that of a vacuum which another solver found.
    SplittableRandom random = new SplittableRandom(1L + found.size());
    double least = Arrays.stream(diagonal).min().orElseThrow();
    double[] start = new double[diagonal.length];
    Arrays.setAll(
        start,
        k -> (random.nextDouble() - 0.5) / (1 + (diagonal[k] - least) * (diagonal[k] - least)));
    return next(start, tolerance);
  }

  /** Does the same from a rough solution, which it overwrites. */
  public Optional<Eigenpair> next(double[] start, DoubleUnaryOperator tolerance) {
    matrix = new double[LARGEST_BASIS][LARGEST_BASIS];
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
      double[] residual = residual(lowest, value);
      double norm = Math.sqrt(LongVectors.dot(residual, residual));
      progress.accept(norm);
      if (norm < tolerance.applyAsDouble(value)) {
        LongVectors.combine(basis, List.<double[]>of(lowest));
        double[] vector = basis.get(0);
        exclude(vector);
        List.of(basis, images, spare).forEach(Collection::clear);
        return Optional.of(new Eigenpair(value, vector, norm));
      }
      before = size == LARGEST_BASIS ? restart(ritz, before) : Arrays.copyOf(lowest, LARGEST_BASIS);
      LongVectors.inChunks(
          residual.length,
          (from, to) -> {
            for (int k = from; k < to; k++) {
              residual[k] /= Math.max(1, diagonal[k] - value);
            }
          });
      if (!extend(residual) && !extend(residual(before, value))) {
        break;
      }
    }
    throw new ArithmeticException("Davidson's iteration did not converge");
  }

  private double[] residual(double[] coordinates, double value) {
    double[] used = Arrays.copyOf(coordinates, basis.size());
    double[] multiples =
        DoubleStream.concat(Arrays.stream(used), Arrays.stream(used).map(share -> -value * share))
            .toArray();
    double[] residual = array();
    LongVectors.update(
        residual, 0, Stream.concat(images.stream(), basis.stream()).toList(), multiples);
    LongVectors.remove(residual, found);
    return residual;
  }

  private double[] array() {
    return spare.isEmpty() ? new double[diagonal.length] : spare.pop();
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
    for (List<double[]> vectors : List.of(basis, images)) {
      LongVectors.combine(vectors, kept);
      while (vectors.size() > kept.size()) {
        spare.push(vectors.remove(vectors.size() - 1));
      }
    }
    return Vectors.unit(LARGEST_BASIS, 0);
  }

  /** Returns false if nothing new of the direction lies in the sector. */
  private boolean extend(double[] direction) {
    List<double[]> known = Stream.concat(found.stream(), basis.stream()).toList();
    double norm = Math.sqrt(LongVectors.dot(direction, direction));
    double first = norm;
    // What survives a cancellation is in part rounding, which is neither orthogonal nor in the
    // sector.
    for (double before = Double.POSITIVE_INFINITY; norm < 0.7 * before; ) {
      before = norm;
      space.project(direction);
      LongVectors.remove(direction, known);
      norm = Math.sqrt(LongVectors.dot(direction, direction));
      if (!(norm > 1e-10 * first)) {
        return false;
      }
    }
    LongVectors.update(direction, 1 / norm, List.of(), new double[0]);
    int last = basis.size();
    basis.add(direction);
    images.add(operator.apply(direction, array()));
    double[] column = LongVectors.dots(basis, images.get(last));
    for (int k = 0; k <= last; k++) {
      matrix[k][last] = column[k];
      matrix[last][k] = column[k];
    }
    return true;
  }
}
