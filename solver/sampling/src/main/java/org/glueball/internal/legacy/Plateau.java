package org.glueball.internal.legacy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The lowest energy in a correlator.
 *
 * <p>Time is cut into windows of about half the decay time. The effective energy of a window lies
 * above the lowest one, and falls toward it. A window is flat if its energy lies below that of the
 * window before by less than 2%, or not measurably. What it may still fall is part of its error,
 * and the plateau is the flat window with the least error. If the signal is lost first, the last
 * window that has one gives an upper bound.
 *
 * @param start when the window begins, in units of 1/H
 */
public record Plateau(Value energy, boolean upperBound, double start) {
  private static final double WINDOW = 0.45;
  private static final double MEASURABLE = 1.5;
  private static final double FLAT_WITHIN = 0.02;
  private static final double WORST_ERROR = 0.15;

  /**
   * The sum of all later drops, if each is 0.4 of the one before, as long runs of the scalar show.
   */
  private static final double STILL_TO_FALL = 2.0 / 3;

  /**
   * Searches the runs of several steps together; there is nothing to find if even the first window
   * has no signal.
   *
   * @param times at which the correlators are known, in units of 1/H
   * @param leastRate what the windows are cut for, if the correlator decays more slowly than this
   */
  static Optional<Plateau> of(
      List<Correlator> runs, StepLine limit, double[] times, double leastRate) {
    double rate = Math.max(leastRate, firstRate(runs, times));
    Window first = new Window(times, 0, end(times, 0, rate));
    Optional<Plateau> bound = Optional.empty();
    List<Plateau> flat = new ArrayList<>();
    Window before = first;
    for (Window window = first;
        window.from < window.to;
        before = window, window = new Window(times, window.to, end(times, window.to, rate))) {
      Value energy = window.energy(runs, limit, first);
      if (!(energy.value() > 0 && energy.error() < WORST_ERROR * energy.value())) {
        break;
      }
      bound = Optional.of(new Plateau(energy, true, times[window.from]));
      if (window.from > 0) {
        Value drop = window.dropFrom(before, runs, limit);
        boolean measurable = drop.value() >= MEASURABLE * drop.error();
        if (!measurable || drop.value() < FLAT_WITHIN * energy.value()) {

          flat.add(
              new Plateau(
                  new Value(
                      energy.value(),
                      Math.hypot(energy.error(), STILL_TO_FALL * Math.max(0, drop.value()))),
                  false,
                  times[window.from]));
        }
        if (!measurable) {
          break;
        }
      }
    }
    return flat.isEmpty()
        ? bound
        : flat.stream().min(Comparator.comparingDouble(found -> found.energy.error()));
  }

  /** Returns the number of the time at which the first window ends. */
  static int firstWindow(List<Correlator> runs, double[] times) {
    return end(times, 0, firstRate(runs, times));
  }

  private static double firstRate(List<Correlator> runs, double[] times) {
    double rate =
        runs.stream().mapToDouble(run -> run.decay(run.run().mean(), 0, 1)).average().orElseThrow()
            / times[1];
    return Double.isNaN(rate) ? Double.POSITIVE_INFINITY : rate;
  }

  private static int end(double[] times, int from, double rate) {
    return IntStream.range(from + 1, times.length)
        .filter(to -> (times[to] - times[from]) * rate >= WINDOW)
        .findFirst()
        .orElse(times.length - 1);
  }

  private record Window(double[] times, int from, int to) {
    /** The step shifts all windows alike, so the shift is read where the noise is least. */
    Value energy(List<Correlator> runs, StepLine limit, Window first) {
      double[] shares = limit.shares();
      double[] line = limit.lineWeights();
      List<Value> terms = new ArrayList<>();
      for (Correlator run : runs) {
        int k = terms.size();
        terms.add(
            run.run()
                .of(
                    mean ->
                        shares[k] * energy(run, mean)
                            + (line[k] - shares[k]) * first.energy(run, mean)));
      }
      return Value.sum(terms);
    }

    double energy(Correlator run, double[] mean) {
      return run.decay(mean, from, to) / (times[to] - times[from]);
    }

    Value dropFrom(Window before, List<Correlator> runs, StepLine limit) {
      return limit.pooled(
          runs.stream()
              .map(run -> run.run().of(mean -> before.energy(run, mean) - energy(run, mean)))
              .toList());
    }
  }
}
