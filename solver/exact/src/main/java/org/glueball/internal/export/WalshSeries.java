package org.glueball.internal.export;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;

/**
 * Writes a function of some bits as a short sum of products of their signs. Where it is given only
 * on some bit strings, the others are free, and orthogonal matching pursuit uses that.
 */
final class WalshSeries {
  /** The most bits of a function that is not constant. */
  static final int MOST_BITS = 16;

  private static final double NEGLIGIBLE = 1e-11;

  /** A pursuit costs the square of its terms, so it gives up beyond this. */
  private static final int LONGEST_PURSUIT = 128;

  private WalshSeries() {}

  /** Returns the coefficient of each product, by the bits that it holds. */
  static Map<Integer, Double> of(int bits, SortedMap<Integer, Double> values) {
    int[] points = values.keySet().stream().mapToInt(point -> point).toArray();
    double[] given = values.values().stream().mapToDouble(value -> value).toArray();
    if (Arrays.stream(given).allMatch(value -> Math.abs(value - given[0]) < NEGLIGIBLE)) {
      return given.length == 0 || Math.abs(given[0]) < NEGLIGIBLE ? Map.of() : Map.of(0, given[0]);
    }
    if (bits > MOST_BITS) {
      throw new PauliStrings.TooMany(
          "one site's share of a term acts on "
              + bits
              + " qubits, and at most "
              + MOST_BITS
              + " are transformed");
    }
    Map<Integer, Double> withZeros =
        significant(mask -> mask, Vectors.scale(transform(bits, points, given), 1.0 / (1 << bits)));
    return pursue(bits, points, given, Math.min(LONGEST_PURSUIT, withZeros.size()))
        .orElse(withZeros);
  }

  private static Optional<Map<Integer, Double>> pursue(
      int bits, int[] points, double[] given, int mostTerms) {
    IntArrayList masks = new IntArrayList();
    List<double[]> columns = new ArrayList<>();
    List<double[]> basis = new ArrayList<>();
    double[] residual = given.clone();
    while (Vectors.norm(residual) > NEGLIGIBLE) {
      if (masks.size() == mostTerms) {
        return Optional.empty();
      }
      int mask = strongest(transform(bits, points, residual));
      double[] column =
          Arrays.stream(points)
              .mapToDouble(point -> Integer.bitCount(point & mask) % 2 == 0 ? 1 : -1)
              .toArray();
      masks.add(mask);
      columns.add(column.clone());
      Scalars.REAL.orthogonalise(column, basis);
      basis.add(Vectors.scale(column, 1 / Vectors.norm(column)));
      Scalars.REAL.orthogonalise(residual, basis);
    }
    RealMatrix design = MatrixUtils.createRealMatrix(columns.toArray(double[][]::new)).transpose();
    double[] coefficients = new double[masks.size()];
    // The basis came from the columns in their order, so the system is triangular.
    for (int k = coefficients.length - 1; k >= 0; k--) {
      coefficients[k] =
          Vectors.dot(basis.get(k), Vectors.sum(given, -1, design.operate(coefficients)))
              / Vectors.dot(basis.get(k), columns.get(k));
    }
    return Optional.of(significant(masks::getInt, coefficients));
  }

  /** Of equals it takes the one with the fewest bits. */
  private static int strongest(double[] overlaps) {
    int best = 0;
    for (int mask = 1; mask < overlaps.length; mask++) {
      double ratio = Math.abs(overlaps[mask]) / Math.abs(overlaps[best]);
      if (ratio > 1 + 1e-9
          || (ratio > 1 - 1e-9 && Integer.bitCount(mask) < Integer.bitCount(best))) {
        best = mask;
      }
    }
    return best;
  }

  /** Returns the Walsh-Hadamard transform of a function that is zero off some points. */
  private static double[] transform(int bits, int[] points, double[] values) {
    double[] all = new double[1 << bits];
    IntStream.range(0, points.length).forEach(k -> all[points[k]] = values[k]);
    for (int bit = 1; bit < all.length; bit *= 2) {
      for (int k = 0; k < all.length; k++) {
        if ((k & bit) == 0) {
          double other = all[k + bit];
          all[k + bit] = all[k] - other;
          all[k] += other;
        }
      }
    }
    return all;
  }

  private static Map<Integer, Double> significant(IntUnaryOperator masks, double[] coefficients) {
    Map<Integer, Double> series = new TreeMap<>();
    for (int k = 0; k < coefficients.length; k++) {
      if (Math.abs(coefficients[k]) > NEGLIGIBLE) {
        series.put(masks.applyAsInt(k), coefficients[k]);
      }
    }
    return series;
  }
}
