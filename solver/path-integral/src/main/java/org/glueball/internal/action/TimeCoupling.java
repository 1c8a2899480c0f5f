package org.glueball.internal.action;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.numeric.Vectors;

/**
 * The weight {@code exp(b Re tr U)} of a time-like plaquette that stands for {@code exp(-tau E^2)}:
 * its b gives one free plaquette the mean {@code n exp(-tau C)}.
 *
 * @param mean that mean of Re tr U
 * @param slope db/dtau
 */
public record TimeCoupling(double b, double mean, double slope) {
  private static final double MOST_POINTS = 4e7;

  /** Up to this rank a grid on the maximal torus is quick for any group. */
  private static final int LOW_RANK = 2;

  /** The mean and the variance of Re tr U at some b. */
  record Moments(double mean, double variance) {}

  /**
   * Solves for b, with Weyl's formula for the integral over the group.
   *
   * @param casimir the link's E^2 in the plaquette's irrep, its weight included
   */
  public static TimeCoupling of(MatrixGroup group, double casimir, double tau) {
    int n = group.colours();
    double mean = n * StrictMath.exp(-tau * casimir);
    double b = group.dimension() / (2 * (n - mean));
    boolean classical = isClassical(group);
    List<double[]> classes = classical ? List.of() : classes(group, 1.2 * b);
    double variance = 1;
    for (int iteration = 0; iteration < 100; iteration++) {
      Moments moments =
          classical ? new ClassicalIntegral(group).at(b) : aroundMean(classes, b, n, mean);
      double excess = classical ? moments.mean() - mean : moments.mean();
      variance = moments.variance();
      b = Math.max(b / 2, b - excess / variance);
      if (Math.abs(excess) < (classical ? 1e-10 : 1e-13)) {
        break;
      }
    }
    return new TimeCoupling(b, mean, -casimir * mean / variance);
  }

  private static boolean isClassical(MatrixGroup group) {
    return group.cartan().weights().get(0).size() > LOW_RANK && ClassicalIntegral.serves(group);
  }

  /** Returns the moments of Re tr U less some mean, from the grid. */
  private static Moments aroundMean(List<double[]> classes, double b, int n, double mean) {
    double[] moments = new double[3];
    for (double[] member : classes) {
      double weight = member[1] * StrictMath.exp(b * (member[0] - n));
      Vectors.add(
          moments,
          weight,
          new double[] {1, member[0] - mean, (member[0] - mean) * (member[0] - mean)});
    }
    double excess = moments[1] / moments[0];
    return new Moments(excess, moments[2] / moments[0] - excess * excess);
  }

  /**
   * Tells whether the integral is within reach; outside the classical groups its grid grows like a
   * power of the rank.
   */
  public static boolean isFeasible(MatrixGroup group, double casimir, double tau) {
    double b = group.dimension() / (2 * group.colours() * -StrictMath.expm1(-tau * casimir));
    return isClassical(group)
        ? b < 1e5
        : Math.pow(grid(group, 1.2 * b), group.cartan().weights().get(0).size()) <= MOST_POINTS;
  }

  /**
   * The trapezoid rule is exact for a periodic function as far as its grid resolves the harmonics.
   */
  private static int grid(MatrixGroup group, double b) {
    List<List<Integer>> weights = group.cartan().weights();
    double index =
        IntStream.range(0, weights.get(0).size())
            .map(
                axis ->
                    weights.stream().mapToInt(weight -> weight.get(axis) * weight.get(axis)).sum())
            .max()
            .orElseThrow();
    return (int) Math.min(1e6, 12 + Math.sqrt(b * index * (40 + group.dimension())));
  }

  /**
   * Re tr U and the Haar weight on a grid of the maximal torus, where exp(b Re tr U) is not
   * negligible.
   */
  private static List<double[]> classes(MatrixGroup group, double b) {
    int points = grid(group, b);
    double[] cos =
        IntStream.range(0, points)
            .mapToDouble(k -> StrictMath.cos(2 * Math.PI * k / points))
            .toArray();
    int[][] weights = arrays(group.cartan().weights());
    int[][] roots = arrays(group.cartan().positiveRoots());
    int[] angle = new int[weights[0].length];
    List<double[]> classes = new ArrayList<>();
    for (int code = (int) Math.pow(points, angle.length) - 1; code >= 0; code--) {
      for (int axis = 0, rest = code; axis < angle.length; axis++, rest /= points) {
        angle[axis] = rest % points;
      }
      double trace = 0;
      for (int[] weight : weights) {
        trace += cos[phase(weight, angle, points)];
      }
      if (b * (group.colours() - trace) < 60 + 2 * group.dimension()) {
        classes.add(
            new double[] {
              trace,
              Arrays.stream(roots)
                  .mapToDouble(root -> 1 - cos[phase(root, angle, points)])
                  .reduce(1, (one, other) -> one * other)
            });
      }
    }
    return classes;
  }

  private static int phase(int[] weight, int[] angle, int points) {
    int phase = 0;
    for (int axis = 0; axis < angle.length; axis++) {
      phase += weight[axis] * angle[axis];
    }
    return Math.floorMod(phase, points);
  }

  private static int[][] arrays(List<List<Integer>> lists) {
    return lists.stream()
        .map(list -> list.stream().mapToInt(label -> label).toArray())
        .toArray(int[][]::new);
  }
}
