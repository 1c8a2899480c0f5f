package org.glueball.internal.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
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
 * @param bySteps the energy at each step; all share the error of the fit
 */
public record EnergyFit(
    Statistic energy,
    boolean upperBound,
    double start,
    List<EffectiveEnergy> windows,
    double[] curve,
    List<Statistic> bySteps) {
  private static final int MOST_WINDOWS = 7;

  /** With fewer bins the covariance of the windows is nearly singular, and the error too small. */
  private static final int BINS_PER_WINDOW = 3;

  /**
   * Noisier points of a correlator are left out, judged by their expected size so that luck selects
   * none.
   */
  private static final double NOISIEST = 0.25;

  /**
   * A fit that falls this far below the first window, or is this uncertain, is an extrapolation.
   */
  private static final double FARTHEST = 0.15;

  /**
   * How a correlator decays.
   *
   * @param times at which it is known, in units of 1/H
   * @param period of time, or 0 if nothing runs backward
   * @param leastRate the rate of decay that sets the length of a window, if the energy is lower
   * @param distance the unit of the distances to the excited states, given the energy
   * @param isRatio whether it is the ratio of two correlators, whose energy may be small beside its
   *     drop
   */
  public record Decay(
      double[] times,
      double period,
      double leastRate,
      DoubleUnaryOperator distance,
      boolean isRatio) {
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

  /**
   * Takes the correlator of each step, and returns nothing if even the first window has no signal.
   */
  public static Optional<EnergyFit> of(
      List<List<Statistic>> correlators, Decay decay, StepLimit limit) {
    double rough = Statistic.mean(firstWindows(correlators, decay, 1)).value();
    double rate = Math.max(rough, decay.leastRate());
    List<Statistic> firsts = firstWindows(correlators, decay, decay.end(0, rate));
    Statistic first = Statistic.mean(firsts);
    if (!(first.error() < FARTHEST * first.value())) {
      return Optional.empty();
    }
    List<EffectiveEnergy> windows =
        windows(pooled(correlators, decay, firsts), decay, first.value(), rate);
    if (windows.isEmpty()) {
      return Optional.empty();
    }
    double farthest = decay.isRatio() ? 2 * FARTHEST : FARTHEST;
    Optional<ExcitedStateFit> fit =
        ExcitedStateFit.of(windows, decay.distance().applyAsDouble(first.value()))
            .filter(found -> isNear(found.energy(), first, farthest));
    EffectiveEnergy tightest = tightest(windows);
    Statistic energy = fit.map(ExcitedStateFit::energy).orElse(tightest.energy());

    Statistic factor = Statistic.of(pair -> pair[0] / pair[1], limit.of(firsts), first);
    List<EffectiveEnergy> shifted =
        windows.stream()
            .map(
                window ->
                    new EffectiveEnergy(
                        window.from(), window.to(), product(window.energy(), factor)))
            .toList();
    double[] curve =
        Vectors.scale(
            fit.map(ExcitedStateFit::curve).orElseGet(() -> new double[0]), factor.value());
    Statistic drop = Statistic.of(pair -> pair[0] / pair[1], energy, first);
    List<Statistic> bySteps = firsts.stream().map(one -> product(one, drop)).toList();
    EnergyFit found =
        new EnergyFit(
            product(energy, factor),
            fit.isEmpty(),
            fit.map(ExcitedStateFit::start).orElse(tightest.from()),
            shifted,
            curve,
            bySteps);
    return found.energy().value() > 0 ? Optional.of(found) : Optional.empty();
  }

  /**
   * Returns the window that gives the lowest bound. A noisy one would often win by luck, so it does
   * not compete.
   */
  private static EffectiveEnergy tightest(List<EffectiveEnergy> windows) {
    EffectiveEnergy tightest = windows.get(0);
    for (EffectiveEnergy window : windows) {
      Statistic energy = window.energy();
      Statistic best = tightest.energy();
      if (energy.error() < FARTHEST / 4 * windows.get(0).energy().value()
          && energy.value() + 2 * energy.error() < best.value() + 2 * best.error()) {
        tightest = window;
      }
    }
    return tightest;
  }

  private static List<Statistic> firstWindows(
      List<List<Statistic>> correlators, Decay decay, int end) {
    return correlators.stream().map(one -> decay.between(one, 0, end).energy()).toList();
  }

  /**
   * Returns the mean of the correlators, each of which is first given the value 1 at time 0 and
   * their mean first window.
   */
  private static List<Statistic> pooled(
      List<List<Statistic>> correlators, Decay decay, List<Statistic> firsts) {
    double mean = Statistic.mean(firsts).value();
    List<Statistic> pooled = new ArrayList<>();
    for (int time = 0; time < decay.times().length; time++) {
      List<Statistic> bySteps = new ArrayList<>();
      for (int step = 0; step < firsts.size(); step++) {
        Statistic normalised =
            Statistic.of(
                pair -> pair[1] / pair[0],
                correlators.get(step).get(0),
                correlators.get(step).get(time));
        bySteps.add(
            normalised.times(
                StrictMath.exp(decay.times()[time] * (firsts.get(step).value() - mean))));
      }
      pooled.add(Statistic.mean(bySteps));
    }
    return pooled;
  }

  private static Statistic product(Statistic one, Statistic other) {
    return Statistic.of(pair -> pair[0] * pair[1], one, other);
  }

  private static boolean isNear(Statistic fitted, Statistic first, double share) {
    return Math.abs(first.value() - fitted.value()) < share * first.value()
        && fitted.error() < share * fitted.value();
  }

  /** The correlator starts at 1. */
  private static List<EffectiveEnergy> windows(
      List<Statistic> correlator, Decay decay, double energy, double rate) {
    List<EffectiveEnergy> windows = new ArrayList<>();
    int most = Math.min(MOST_WINDOWS, Math.max(1, correlator.get(1).bins() / BINS_PER_WINDOW));
    for (int from = 0, to = decay.end(0, rate);
        from < to && windows.size() < most;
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
