package org.glueball.sampling.internal.estimate;

import java.util.List;
import java.util.Optional;
import org.glueball.internal.observable.Findings;
import org.glueball.internal.observable.MeanLoops;
import org.glueball.internal.observable.Torelons;
import org.glueball.internal.statistics.BinnedRun;
import org.glueball.internal.statistics.EnergyFit;
import org.glueball.internal.statistics.RunEstimates;
import org.glueball.internal.statistics.StartComparison;
import org.glueball.internal.statistics.Statistic;
import org.glueball.internal.statistics.StepLimit;
import org.glueball.method.Value;
import org.glueball.sampling.internal.theory.Discretisation;
import org.glueball.sampling.internal.theory.Measurements;
import org.glueball.sampling.internal.theory.SampledTheory;
import org.glueball.sampling.internal.theory.Scales;
import org.glueball.sampling.internal.theory.Volume;

/**
 * What a run has measured so far, with the physical scale and the volume that follow from it.
 *
 * @param first the lattice of the shortest time step
 */
public record Estimators(
    RunEstimates run, Measurements measurements, Discretisation first, Scales scales) {
  /**
   * The lattice artefact in the speed of light from loops of the width r, times r^2, in two and
   * three dimensions. These are the values of free fields in the Hamiltonian limit.
   */
  private static final double[] SPEED_ARTEFACT = {0.12, 0.18};

  /** A speed of light with a larger relative error sets no scale. */
  private static final double ROUGHEST_SPEED = 0.1;

  /** The speed of light, and sigma a^2. */
  public record Scale(Statistic speed, Statistic tension) {
    /** Returns m/sqrt(sigma) of a gap. */
    public Statistic inStringUnits(Statistic gap) {
      return Statistic.of(
          three -> three[0] / (three[1] * Math.sqrt(three[2])), gap, speed, tension);
    }
  }

  /**
   * Takes the lattice of each time step, the shortest step first.
   *
   * @param mixedStarts whether every other chain started from random links
   */
  public static Estimators of(
      BinnedRun binned,
      Measurements measurements,
      List<Discretisation> lattices,
      Scales scales,
      boolean mixedStarts) {
    Discretisation first = lattices.get(0);
    RunEstimates run =
        new RunEstimates(
            binned,
            new StepLimit(lattices.stream().map(Discretisation::step).toList()),
            new RunEstimates.Correlators(
                measurements.matrices(),
                first.stride() * first.step(),
                scales.sampled().scalar().name(),
                scales.lengths().freeGap()),
            mixedStarts ? StartComparison.of(binned, MeanLoops.PLAQUETTE) : Optional.empty());
    return new Estimators(run, measurements, first, scales);
  }

  /** Returns what the observables make of the run. */
  public Findings findings(boolean conclusive) {
    Findings findings = new Findings(run, conclusive);
    measurements.observables().forEach(observable -> observable.estimate(findings));
    return findings;
  }

  /** Returns the arrays that a result needs and that some bins lack. */
  public List<String> partlyMeasured() {
    return measurements.arrays().stream().filter(this::isPartlyMeasured).toList();
  }

  private boolean isPartlyMeasured(String name) {
    return run.binned().samples().stream()
        .anyMatch(sample -> sample.having(name).count() < sample.count());
  }

  /**
   * Tells whether the lattice has the Wilson loops for the speed of light, but too few bins hold
   * them.
   */
  public boolean lacksRectangles() {
    return measurements.rectangles().filter(layout -> !run.has(layout.name())).isPresent();
  }

  /**
   * Returns the speed of light in links per 1/H, if the lattice has one scale and its loops a
   * signal.
   */
  public Optional<Statistic> speedOfLight() {
    if (measurements.rectangles().isEmpty() || lacksRectangles()) {
      return Optional.empty();
    }
    SpeedOfLight estimator =
        new SpeedOfLight(measurements.rectangles().get(), first.stride() * first.step());
    List<Statistic> bySteps =
        run.binned().samples().stream().flatMap(sample -> estimator.of(sample).stream()).toList();
    return Optional.of(bySteps)
        .filter(all -> all.size() == run.limit().steps().size())
        .map(run.limit()::of)
        .filter(speed -> speed.error() < ROUGHEST_SPEED * speed.value())
        .map(this::withArtefact);
  }

  /** The artefact vanishes where c tau = 1, since space and time are then alike. */
  private Statistic withArtefact(Statistic speed) {
    SampledTheory sampled = scales.sampled();
    double width =
        measurements.rectangles().orElseThrow().width() * sampled.axes().orElseThrow().length();
    double anisotropy = Math.abs(1 - Math.pow(speed.value() * run.limit().remainingStep(), 2));
    double share = SPEED_ARTEFACT[sampled.dimension() < 3 ? 0 : 1] * anisotropy / (width * width);
    return speed.withSystematic(share * speed.value());
  }

  /** Returns the scale, if the speed of light is known and the torelon has a fit. */
  public Optional<Scale> scale() {
    Optional<Statistic> torelon =
        Torelons.fit(run).filter(fit -> !fit.upperBound()).map(EnergyFit::energy);
    return speedOfLight().flatMap(speed -> torelon.map(energy -> scale(speed, energy)));
  }

  /** Returns that part of the relative error of c sqrt(sigma a^2) which a longer run reduces. */
  public Optional<Double> noiseOfScale() {
    Optional<Value> torelon = Torelons.fit(run).map(fit -> fit.energy().toValue());
    return scale()
        .map(
            scale ->
                Math.hypot(
                        scale.speed().noise().toValue().relativeError(),
                        torelon.orElseThrow().relativeError())
                    / 2);
  }

  private Scale scale(Statistic speed, Statistic torelon) {
    return new Scale(
        speed,
        Statistic.of(pair -> scales.tension(pair[0], pair[1], first.size()), torelon, speed));
  }

  /**
   * Returns the lattice's size beside the lengths that were measured on it. Without a speed of
   * light, a guess serves to judge the size.
   */
  public Volume volume() {
    Optional<Double> tension =
        scale()
            .map(scale -> scale.tension().value())
            .or(
                () ->
                    Torelons.fit(run)
                        .map(
                            fit ->
                                scales.tension(
                                    fit.energy().value(), scales.lengths().speed(), first.size())));
    return new Volume(scales, first.size(), run.gap(scales.sampled().scalar().name()), tension);
  }

  /**
   * Returns the same with the tension as high as the torelon allows, which even a short run knows.
   */
  public Volume volumeAtBest() {
    double speed =
        speedOfLight()
            .map(known -> known.value() - 2 * known.error())
            .orElse(scales.lengths().speed());
    Optional<Statistic> bound = Torelons.fit(run).map(fit -> fit.windows().get(0).energy());
    return new Volume(
        scales,
        first.size(),
        Optional.empty(),
        bound.map(
            energy -> scales.tension(energy.value() + 2 * energy.error(), speed, first.size())));
  }
}
