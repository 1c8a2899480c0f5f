package org.glueball.internal.group;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.api.FierzIdentity;
import org.glueball.api.Ratio;

/**
 * Formulas for the irreps of U(n) and SU(n), given as n descending row lengths. Negative rows count
 * boxes of the conjugate representation.
 */
public final class YoungDiagrams {
  private YoungDiagrams() {}

  /** Converts a plugin's fraction. */
  public static BigFraction fraction(Ratio ratio) {
    return new BigFraction(ratio.numerator(), ratio.denominator());
  }

  /** Weyl's dimension formula. */
  static int dimension(int[] rows) {
    BigFraction dimension = BigFraction.ONE;
    for (int i = 0; i < rows.length; i++) {
      for (int j = i + 1; j < rows.length; j++) {
        dimension = dimension.multiply(new BigFraction(rows[i] - rows[j] + j - i, j - i));
      }
    }
    return dimension.getNumerator().min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  static BigFraction casimir(int[] rows, FierzIdentity fierz) {
    return casimirFromTraces(
        fierz, Arrays.stream(rows).sum(), new BigFraction(traceOfSquare(rows)));
  }

  private static BigFraction casimirFromTraces(FierzIdentity fierz, int boxes, BigFraction square) {
    return fraction(fierz.exchange())
        .multiply(square)
        .add(fraction(fierz.identity()).multiply(boxes * boxes));
  }

  /**
   * Returns the weights with which tr E^3, tr E^2 and 1 make up d_abc E^a E^b E^c, where E is the
   * matrix of U(n) generators and tr E^3 is symmetrised.
   */
  public static BigFraction[] cubicWeights(FierzIdentity fierz, int colours, int boxes) {
    BigFraction a = fraction(fierz.exchange());
    BigFraction shift = fraction(fierz.identity()).multiply(boxes);
    return new BigFraction[] {
      a.pow(2).multiply(2),
      a.multiply(shift).multiply(6),
      shift.pow(2).multiply(6 * boxes).add(shift.pow(3).multiply(2 * colours).divide(a))
    };
  }

  static BigFraction cubicCasimir(int[] rows, FierzIdentity fierz) {
    int n = rows.length;
    int boxes = Arrays.stream(rows).sum();
    BigFraction cube = new BigFraction((1 - n * n) * boxes, 4);
    for (int i = 0; i < n; i++) {
      cube = cube.add(new BigFraction(2 * rows[i] + n - 1 - 2 * i, 2).pow(3));
    }
    BigFraction[] weights = cubicWeights(fierz, n, boxes);
    return weights[0].multiply(cube).add(weights[1].multiply(traceOfSquare(rows))).add(weights[2]);
  }

  private static int traceOfSquare(int[] rows) {
    return IntStream.range(0, rows.length)
        .map(i -> rows[i] * (rows[i] + rows.length - 1 - 2 * i))
        .sum();
  }

  /** Visits the weight of every state, by Gelfand-Tsetlin patterns. */
  static void forEachWeight(int[] rows, Consumer<int[]> visitor) {
    descend(rows, new int[rows.length - 1], 0, new int[rows.length], visitor);
  }

  private static void descend(
      int[] upper, int[] lower, int position, int[] weight, Consumer<int[]> visitor) {
    if (position < lower.length) {
      for (lower[position] = upper[position + 1];
          lower[position] <= upper[position];
          lower[position]++) {
        descend(upper, lower, position + 1, weight, visitor);
      }
      return;
    }
    weight[lower.length] = Arrays.stream(upper).sum() - Arrays.stream(lower).sum();
    if (lower.length == 0) {
      visitor.accept(weight);
    } else {
      descend(lower, new int[lower.length - 1], 0, weight, visitor);
    }
  }

  /**
   * Turns any rows into descending ones by the shifted action of the Weyl group.
   *
   * @return the sign of the permutation, or 0 if the rows lie on a wall
   */
  static int straighten(int[] rows) {
    int sign = 1;
    int i = 0;
    while (i + 1 < rows.length) {
      if (rows[i] >= rows[i + 1]) {
        i++;
      } else if (rows[i] + 1 == rows[i + 1]) {
        return 0;
      } else {
        int raised = rows[i + 1] - 1;
        rows[i + 1] = rows[i] + 1;
        rows[i] = raised;
        sign = -sign;
        i = 0;
      }
    }
    return sign;
  }
}
