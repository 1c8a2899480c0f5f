package org.glueball.internal.legacy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.glueball.internal.numeric.Vectors;

/**
 * Errors of any function of the mean measurement of some chains.
 *
 * <p>Each chain is cut into bins as long as its last block, so bins grow with the run. What
 * correlation is left between neighbouring bins is measured, and added to the variance.
 */
final class Jackknife {
  private final double[] mean;

  /** For each chain and bin, the mean without that bin, and the bin's share of all measurements. */
  private final List<List<Sample>> samples;

  private record Sample(double[] mean, double share) {}

  /** Takes the blocks of each chain in the order of their making. */
  Jackknife(List<List<Block>> chains) {
    Block total = chains.stream().flatMap(List::stream).reduce(Block::plus).orElseThrow();
    mean = Vectors.scale(total.sums().clone(), 1.0 / total.count());
    samples =
        chains.stream()
            .map(blocks -> bins(blocks).stream().map(bin -> without(bin, total)).toList())
            .toList();
  }

  private static Sample without(Block bin, Block total) {
    double[] rest = Vectors.sum(total.sums(), -1, bin.sums());
    return new Sample(
        Vectors.scale(rest, 1.0 / (total.count() - bin.count())),
        (double) bin.count() / total.count());
  }

  private static List<Block> bins(List<Block> blocks) {
    List<Block> bins = new ArrayList<>();
    int length = blocks.get(blocks.size() - 1).count();
    for (Block block : blocks) {
      if (bins.isEmpty() || bins.get(bins.size() - 1).count() >= 0.7 * length) {
        bins.add(block);
      } else {
        bins.add(bins.remove(bins.size() - 1).plus(block));
      }
    }
    return bins;
  }

  /** Returns the mean of all measurements; callers must not change it. */
  double[] mean() {
    return mean;
  }

  /** Returns a function of the mean, with its error. */
  Value of(ToDoubleFunction<double[]> function) {
    double value = function.applyAsDouble(mean);
    double variance = 0;
    double covariance = 0;
    for (List<Sample> chain : samples) {
      double before = 0;
      for (Sample sample : chain) {
        double deviation =
            (function.applyAsDouble(sample.mean()) - value) * Math.sqrt(1 - sample.share());
        variance += deviation * deviation;
        covariance += deviation * before;
        before = deviation;
      }
    }
    return new Value(value, Math.sqrt(variance + 2 * Math.max(0, covariance)));
  }
}
