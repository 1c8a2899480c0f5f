package org.glueball.sampling.internal.plan;

import java.util.Optional;
import org.glueball.internal.field.AsymptoticScaling;
import org.glueball.internal.observable.Torelons;
import org.glueball.internal.statistics.RunEstimates;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.sampling.internal.theory.Scales;
import org.glueball.sampling.internal.theory.Volume;

/**
 * What is expected of a coupling before its run: at first a guess, and then what a pilot found.
 *
 * @param gap the scalar's
 * @param size in cells that the glueballs need
 * @param torelon its energy if the size is given and too small, and else infinite
 * @param noise the squared relative error of the scalar gap, times the measurements and the time
 *     extent in 1/H that gave it
 * @param autocorrelationTime in measurements
 */
public record Expectation(
    double gap, double size, double torelon, double noise, double autocorrelationTime) {
  /** The variance of a fitted gap over that of its first window. */
  private static final double FIT = 5;

  /** The scalar's m/sqrt(sigma), between its dip on coarse lattices and its continuum limit. */
  private static final double SCALAR_MASS = 3;

  /** Asymptotic scaling may overrate the size by this factor. */
  private static final double LEEWAY = 1.25;

  /** Takes the scalar gap of x = 0. */
  public static Expectation free(Scales scales, double step, boolean hopeful) {
    return unmeasured(scales, scales.lengths().freeGap(), 0, step, hopeful);
  }

  /**
   * Returns the same with a larger lattice than one that turned out too small. Near deconfinement
   * the tension seems far too low, so it grows by half at most.
   */
  public Expectation enlarged(Volume found) {
    double cells = Math.max(found.size() + 1, Math.min(found.needed(), 1.5 * found.size()));
    return new Expectation(gap, cells / Scales.ROUNDING, torelon, noise, autocorrelationTime);
  }

  /** Follows asymptotic scaling, where that is known and makes the scalar lighter than at x = 0. */
  public static Optional<Expectation> scaled(Scales scales, double step, boolean hopeful) {
    return AsymptoticScaling.tension(scales.lengths())
        .map(tension -> hopeful ? tension * LEEWAY * LEEWAY : tension)
        .map(
            tension ->
                unmeasured(
                    scales,
                    SCALAR_MASS * Math.sqrt(tension) * scales.lengths().speed(),
                    scales.sizeForTension(tension),
                    step,
                    hopeful))
        .filter(expected -> expected.gap < scales.lengths().freeGap());
  }

  /**
   * Takes the noise of independent Gaussian measurements, which are some decay times apart. The
   * hope is for a scalar that is several times lighter, to which a long step is no obstacle.
   */
  private static Expectation unmeasured(
      Scales scales, double gap, double sizeForString, double step, boolean hopeful) {
    double decay = Math.max(0.3, gap * step);
    double window = hopeful ? Math.min(decay, Math.max(1, decay / 4)) : decay;
    return new Expectation(
        gap,
        Math.max(scales.lengths().sizeFor(gap), sizeForString),
        Double.POSITIVE_INFINITY,
        2 * FIT * StrictMath.expm1(Math.min(200, 2 * window)) / (gap * window),
        1);
  }

  /**
   * Learns from a pilot run. The first window is an upper bound on the gap, but far less noisy than
   * its fit. On a deconfined lattice the scalar may have no signal, and the torelon alone then asks
   * for a larger one.
   */
  public Optional<Expectation> after(
      ShortRuns.Measured pilot,
      Discretisation settings,
      Scales scales,
      Optional<Integer> givenSize) {
    RunEstimates found = pilot.estimators().run();
    Optional<Double> string = Torelons.fit(found).map(fit -> fit.windows().get(0).energy().value());
    double sizeForString =
        string
            .map(
                energy ->
                    scales.sizeForTension(
                        scales.tension(energy, scales.lengths().speed(), settings.size())))
            .orElse(0.0);
    double lightString =
        string
            .filter(energy -> givenSize.equals(Optional.of(settings.size())))
            .orElse(Double.POSITIVE_INFINITY);
    double time = found.binned().autocorrelationTime();
    return found
        .level(scales.sampled().scalar().name(), 0)
        .map(fit -> fit.windows().get(0).energy())
        .map(
            scalar ->
                new Expectation(
                    scalar.value(),
                    Math.max(scales.lengths().sizeFor(scalar.value()), sizeForString),
                    lightString,
                    FIT
                        * Math.pow(scalar.error() / scalar.value(), 2)
                        * (double) pilot.length().measurements()
                        * settings.slicing().stored()
                        * settings.step(),
                    time))
        .or(
            () ->
                Optional.of(new Expectation(gap, sizeForString, lightString, noise, time))
                    .filter(larger -> larger.size > Math.max(size, settings.size())));
  }
}
