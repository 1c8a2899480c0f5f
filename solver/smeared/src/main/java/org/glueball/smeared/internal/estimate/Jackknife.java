package org.glueball.smeared.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.glueball.internal.numeric.Parallel;
import org.glueball.method.Value;
import org.glueball.smeared.internal.chain.Sums;

/** Errors and the removal of bias, by leaving out one bin at a time. */
public final class Jackknife {
  private final Sums all;
  private final List<Sums> bins;

  /** Takes independent bins of equal weight. */
  public Jackknife(List<Sums> bins) {
    this.bins = bins;
    all = Sums.of(bins);
  }

  /** Returns the sum of all bins. */
  public Sums all() {
    return all;
  }

  /** Returns some functions of the sums, each with its statistical error. */
  public List<Value> of(Function<Sums, double[]> functions) {
    double[] whole = functions.apply(all);
    List<double[]> parts = Parallel.map(bins, bin -> functions.apply(all.plus(-1, bin)));
    int count = bins.size();
    List<Value> values = new ArrayList<>();
    for (int k = 0; k < whole.length; k++) {
      SummaryStatistics statistics = new SummaryStatistics();
      for (double[] part : parts) {
        statistics.addValue(part[k]);
      }
      values.add(
          Value.statistical(
              whole[k] + (count - 1) * (whole[k] - statistics.getMean()),
              Math.sqrt((count - 1) * statistics.getPopulationVariance())));
    }
    return values;
  }
}
