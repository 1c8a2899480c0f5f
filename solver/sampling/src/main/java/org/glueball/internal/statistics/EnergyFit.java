package org.glueball.internal.statistics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.glueball.internal.numeric.Vectors;

/**
 * The lowest energy in a correlator that was measured at several time steps, in the limit of no
 * step.
 *
 * <p>The step shifts the effective energy of every window by nearly the same factor. So the windows
 * are pooled over the steps and fitted, and that factor is read in the first window, where the
 * noise is least.
 *
 * @param upperBound whether the fit has no support, so that this is only the tightest effective
 *     energy
 * @param start of the range that it is read from, in units of 1/H
 * @param windows with that factor applied
 * @param curve what the fit gives in each window; empty for a bound
 * @param bySteps the energy at each step
 */
public record EnergyFit(
    Statistic energy,
    boolean upperBound,
    double start,
    List<EffectiveEnergy> windows,
    double[] curve,
    List<Statistic> bySteps) {
  private static final int MOST_WINDOWS = 7;

  /**
   * Noisier points of a correlator are left out, judged by their expected size so that luck selects
   * none.
   */
  private static final double NOISIEST = 0.25;

  /**
   * A fit that falls this far below the first window, or is this uncertain, is an extrapolation.
   */
  private static final double FARTHEST = 0.15;

  private static final double LEAST_PROBABILITY = 0.002;

  /**
   * How a correlator decays.
   *
   * @param times at which it is known, in units of 1/H
   * @param period of time, or 0 if nothing runs backward
   * @param excitation how far above the lowest state others lie, if not about its own energy;
   *     otherwise 0
   * @param positive whether excited states only add to it, as they do not in a ratio
   */
  public record Decay(double[] times, double period, double excitation, boolean positive) {
    EffectiveEnergy between(List<Statistic> correlator, int from, int to) {
      return EffectiveEnergy.between(
          times[from], correlator.get(from), times[to], correlator.get(to), period);
    }

    /** The number of the first time that ends a window of some decay times, or of the last. */
    int end(int from, double rate) {
      return IntStream.range(from + 1, times.length)
          .filter(to -> (times[to] - times[from]) * rate >= EffectiveEnergy.WINDOW)
          .findFirst()
          .orElse(times.length - 1);
    }
  }

  /** Returns nothing if even the first window has no signal. */
  public static Optional<EnergyFit> of(
      List<List<Statistic>> correlators, Decay decay, StepLimit limit) {
    double rough =
        limit
            .pooled(correlators.stream().map(one -> decay.between(one, 0, 1).energy()).toList())
            .value();
    double scale = decay.excitation() > 0 ? decay.excitation() : rough;
    double rate = Math.max(rough, decay.excitation() / 2);
    int end = decay.end(0, rate);
    List<Statistic> firsts =
        correlators.stream().map(one -> decay.between(one, 0, end).energy()).toList();
    Statistic first = limit.pooled(firsts);
    if (!(first.error() < FARTHEST * first.value())) {
      return Optional.empty();
    }
    List<Statistic> pooled =
        IntStream.range(0, decay.times().length)
            .mapToObj(
                time ->
                    limit.pooled(
                        IntStream.range(0, firsts.size())
                            .mapToObj(
                                k ->
                                    Statistic.of(
                                            pair -> pair[1] / pair[0],
                                            correlators.get(k).get(0),
                                            correlators.get(k).get(time))
                                        .times(
                                            StrictMath.exp(
                                                decay.times()[time]
                                                    * (firsts.get(k).value() - first.value()))))
                            .toList()))
            .toList();
    List<EffectiveEnergy> windows = windows(pooled, decay, first.value(), rate);
    if (windows.isEmpty()) {
      return Optional.empty();
    }
    Optional<ModelAverage> fit =
        Optional.of(windows)
            .filter(found -> found.size() > 1)
            .map(found -> ModelAverage.of(found, scale, decay.positive()))
            .filter(
                found ->
                    found.probability() > LEAST_PROBABILITY
                        && isNear(
                            found.energy(), first, decay.positive() ? FARTHEST : 2 * FARTHEST));
    EffectiveEnergy tightest =
        Collections.min(
            windows,
            Comparator.comparingDouble(
                window -> window.energy().value() + 2 * window.energy().error()));
    Statistic energy = fit.map(ModelAverage::energy).orElse(tightest.energy());
    Statistic factor = Statistic.of(pair -> pair[0] / pair[1], limit.of(firsts), first);
    UnaryOperator<Statistic> shifted =
        value -> Statistic.of(pair -> pair[0] * pair[1], value, factor);
    return Optional.of(
            new EnergyFit(
                shifted.apply(energy),
                fit.isEmpty(),
                fit.map(ModelAverage::start).orElse(tightest.from()),
                windows.stream()
                    .map(
                        window ->
                            new EffectiveEnergy(
                                window.from(), window.to(), shifted.apply(window.energy())))
                    .toList(),
                Vectors.scale(
                    fit.map(ModelAverage::curve).orElseGet(() -> new double[0]), factor.value()),
                firsts.stream().map(one -> one.times(energy.value() / first.value())).toList()))
        .filter(found -> found.energy().value() > 0);
  }

  private static boolean isNear(Statistic fitted, Statistic first, double share) {
    return Math.abs(first.value() - fitted.value()) < share * first.value()
        && fitted.error() < share * fitted.value();
  }

  /** The correlator starts at 1. */
  private static List<EffectiveEnergy> windows(
      List<Statistic> correlator, Decay decay, double energy, double rate) {
    List<EffectiveEnergy> windows = new ArrayList<>();
    for (int from = 0, to = decay.end(0, rate);
        from < to && windows.size() < MOST_WINDOWS;
        from = to, to = decay.end(from, rate)) {
      Statistic later = correlator.get(to);
      if (!(later.value() > 0
          && later.error() < NOISIEST * StrictMath.exp(-energy * decay.times()[to]))) {
        break;
      }
      windows.add(decay.between(correlator, from, to));
    }
    return windows;
  }
}
