package org.glueball.internal.entanglement;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;

/**
 * The reduced state of a region in the product of the whole spaces of its links and sites. Its
 * entropy has three parts (Donnelly, arXiv:1109.0036).
 */
public record ReducedState(List<Block> blocks) {
  /** Smaller eigenvalues are rounding. */
  private static final double NEGLIGIBLE = 1e-14;

  /**
   * A part in which the irreps on the boundary are fixed.
   *
   * @param crossing a hash of those irreps
   * @param dimension the product of theirs, over which each weight is spread evenly
   */
  record Block(long crossing, double dimension, double[] weights) {}

  private double sum(ToDoubleBiFunction<Double, Double> ofWeightAndDimension) {
    double norm = norm();
    double sum = 0;
    for (Block block : blocks) {
      for (double weight : block.weights()) {
        sum += ofWeightAndDimension.applyAsDouble(weight / norm, block.dimension());
      }
    }
    return sum;
  }

  private double norm() {
    return blocks.stream().flatMapToDouble(block -> Arrays.stream(block.weights())).sum();
  }

  /** Returns the entropy in nats. */
  public double entropy() {
    return Math.max(0, sum((weight, dimension) -> weight * StrictMath.log(dimension / weight)));
  }

  /** Returns that of the distribution of the irreps on the boundary. */
  public double classicalEntropy() {
    double norm = norm();
    Map<Long, Double> shares = new LinkedHashMap<>();
    blocks.forEach(
        block ->
            Arrays.stream(block.weights())
                .forEach(weight -> shares.merge(block.crossing(), weight / norm, Double::sum)));
    return Math.max(
        0, shares.values().stream().mapToDouble(share -> -share * StrictMath.log(share)).sum());
  }

  /** Returns the mean logarithm of their dimensions. */
  public double representationEntropy() {
    return sum((weight, dimension) -> weight * StrictMath.log(dimension));
  }

  /** Returns what remains where those irreps are fixed. */
  public double distillableEntropy() {
    return Math.max(0, entropy() - classicalEntropy() - representationEntropy());
  }

  /** Returns the second Renyi entropy. */
  public double renyiEntropy() {
    return Math.max(0, -StrictMath.log(sum((weight, dimension) -> weight * weight / dimension)));
  }

  /** Returns the largest eigenvalues, each as often as it occurs. */
  public double[] spectrum(int count) {
    double norm = norm();
    DoubleArrayList all = new DoubleArrayList();
    for (Block block : blocks) {
      for (double weight : block.weights()) {
        for (int copy = 0;
            copy < Math.min(count, block.dimension())
                && weight > NEGLIGIBLE * norm * block.dimension();
            copy++) {
          all.add(-weight / norm / block.dimension());
        }
      }
    }
    return all.doubleStream().sorted().limit(count).map(value -> -value).toArray();
  }
}
