package org.glueball.sampling.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.numeric.LineFit;
import org.glueball.internal.observable.PlainRectangles;
import org.glueball.internal.statistics.Sample;
import org.glueball.internal.statistics.Statistic;

/**
 * The speed of light from plain Wilson loops. {@code W(r + 1, y) / W(r, y)} in space equals {@code
 * W(r + 1, t) / W(r, t)} in time where {@code y = c t}. That holds with all excited states, so it
 * needs no plateau. Each height y gives a c, and these approach their limit like {@code 1/y^2}.
 *
 * @param interval the time between measured slices, in units of 1/H
 */
record SpeedOfLight(PlainRectangles.Layout layout, double interval) {
  /** The logarithm of a noisier loop is no longer linear in its noise. */
  private static final double NOISIEST = 0.2;

  /** The source of the error of the line, which all time steps share. */
  private static final Object LINE = new Object();

  /** Returns c in links per 1/H, unless fewer than two heights have a signal. */
  Optional<Statistic> of(Sample sample) {
    List<Statistic> inSpace = potentials(sample, 0, layout.heights().size());
    List<Statistic> inTime = potentials(sample, layout.heights().size(), layout.times().size());
    if (inSpace.size() < 2 || inTime.size() < 2) {
      return Optional.empty();
    }
    List<Statistic> speeds = new ArrayList<>();
    double[] inverseSquares = new double[inSpace.size()];
    for (int k = 0; k < inSpace.size(); k++) {
      double height = layout.heights().get(k) * layout.unit();
      inverseSquares[k] = 1 / (height * height);
      speeds.add(Statistic.of(time -> height / time[0], timeOf(inSpace.get(k), inTime)));
    }
    RealMatrix line =
        LineFit.weights(inverseSquares, speeds.stream().mapToDouble(Statistic::error).toArray());
    // The approach is only roughly like 1/y^2, so half of its last stretch counts as error.
    double lastStretch =
        Statistic.sum(line.getRow(1), speeds).value() * inverseSquares[speeds.size() - 1];
    return Optional.of(Statistic.sum(line.getRow(0), speeds).withSystematic(LINE, lastStretch / 2));
  }

  /**
   * Returns {@code -log(W(r + 1) / W(r))} for some extents in a row, as far as there is a signal.
   */
  private List<Statistic> potentials(Sample sample, int first, int count) {
    List<Statistic> potentials = new ArrayList<>();
    for (int extent = first; extent < first + count; extent++) {
      Statistic narrow = sample.mean(layout.name(), layout.position(false, extent));
      Statistic wide = sample.mean(layout.name(), layout.position(true, extent));
      if (!(wide.error() < NOISIEST * wide.value() && wide.value() < narrow.value())) {
        break;
      }
      potentials.add(Statistic.of(pair -> StrictMath.log(pair[0] / pair[1]), narrow, wide));
    }
    return potentials;
  }

  /**
   * Returns when the logarithm in time reaches a value, by the line through its two nearest points.
   */
  private Statistic timeOf(Statistic value, List<Statistic> inTime) {
    int after = 1;
    while (after + 1 < inTime.size() && inTime.get(after).value() < value.value()) {
      after++;
    }
    double from = layout.times().get(after - 1) * interval;
    double to = layout.times().get(after) * interval;
    return Statistic.of(
        three -> from + (to - from) * (three[0] - three[1]) / (three[2] - three[1]),
        value,
        inTime.get(after - 1),
        inTime.get(after));
  }
}
