package org.glueball.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.glueball.internal.numeric.Vectors;

/**
 * The bins of all chains of one ensemble, chain after chain. Each sample is independent of every
 * other.
 */
public final class Sample {
  /** The sample that this is a part of, or this one. Errors are traced to its bins. */
  private final Sample whole;

  private final int[] positions;
  private final List<Bin> bins;
  private final long count;

  /** Takes at least two bins. */
  public Sample(List<Bin> bins) {
    whole = this;
    positions = IntStream.range(0, bins.size()).toArray();
    this.bins = bins;
    count = bins.stream().mapToLong(Bin::count).sum();
  }

  private Sample(Sample whole, int[] positions) {
    this.whole = whole;
    this.positions = positions;
    bins = Arrays.stream(positions).mapToObj(whole.bins::get).toList();
    count = bins.stream().mapToLong(Bin::count).sum();
  }

  /** Returns the part in which an array was measured. */
  public Sample having(String name) {
    return new Sample(
        whole, Arrays.stream(positions).filter(bin -> whole.bins.get(bin).has(name)).toArray());
  }

  /** Returns the bins. */
  public List<Bin> bins() {
    return bins;
  }

  /** Returns the number of measurements. */
  public long count() {
    return count;
  }

  /** Returns the mean of one entry of an array, over the bins that have it. */
  public Statistic mean(String name, int entry) {
    Sample part = having(name);
    return part.of(bin -> part.bins.get(bin).sums(name)[entry]);
  }

  /** Returns the mean of a quantity, given its sum in the bin of each number. */
  Statistic of(IntToDoubleFunction sum) {
    double[] sums = IntStream.range(0, bins.size()).mapToDouble(sum).toArray();
    double mean = Arrays.stream(sums).sum() / count;
    double unbiased = Math.sqrt(bins.size() / (bins.size() - 1.0));
    double[] deviations = new double[whole.bins.size()];
    for (int bin = 0; bin < sums.length; bin++) {
      deviations[positions[bin]] = unbiased * (sums[bin] - mean * bins.get(bin).count()) / count;
    }
    return new Statistic(mean, Map.of(whole, deviations));
  }

  /** Returns the mean array of the bins whose numbers pass a test. */
  double[] mean(String name, IntPredicate included) {
    double[] sum = new double[bins.get(0).sums(name).length];
    int[] numbers = IntStream.range(0, bins.size()).filter(included).toArray();
    Arrays.stream(numbers).forEach(bin -> Vectors.add(sum, 1, bins.get(bin).sums(name)));
    return Vectors.scale(
        sum, 1.0 / Arrays.stream(numbers).mapToLong(bin -> bins.get(bin).count()).sum());
  }
}
