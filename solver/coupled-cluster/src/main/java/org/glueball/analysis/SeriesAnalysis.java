package org.glueball.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.glueball.theory.GaugeTheory;

/**
 * What one strong-coupling series says about finite x: its approximants, and its nearest
 * singularity.
 */
public final class SeriesAnalysis {
  private final List<Double> series;
  private final boolean positive;
  private final Optional<GaugeTheory> energyOf;

  /**
   * A Pade or two-point approximant.
   *
   * @param pole the least positive x at which it has one
   * @param positive whether the quantity must be positive
   */
  public record Approximant(
      String name, DoubleUnaryOperator function, OptionalDouble pole, boolean positive) {
    /** Returns the value at a coupling. A gap or a tension that is not positive is no value. */
    public OptionalDouble at(double x) {
      return DoubleStream.of(function.applyAsDouble(x))
          .filter(value -> Double.isFinite(value) && (value > 0 || !positive))
          .findFirst();
    }
  }

  private SeriesAnalysis(
      List<? extends Number> series, boolean positive, Optional<GaugeTheory> energyOf) {
    this.series = series.stream().map(Number::doubleValue).toList();
    this.positive = positive;
    this.energyOf = energyOf;
  }

  /** Takes the series of a theory's vacuum energy. */
  public static SeriesAnalysis ofEnergy(List<? extends Number> series, GaugeTheory theory) {
    return new SeriesAnalysis(series, false, Optional.of(theory));
  }

  /** Takes the series of a gap or of a tension. */
  public static SeriesAnalysis ofGap(List<? extends Number> series) {
    return new SeriesAnalysis(series, true, Optional.empty());
  }

  /**
   * Returns the near-diagonal Pade approximants; none for a series of one term, which they would
   * only repeat.
   */
  public List<Approximant> pade() {
    return series.stream().filter(coefficient -> coefficient != 0).count() < 2
        ? List.of()
        : Pade.nearDiagonal(series).stream()
            .map(pade -> new Approximant(pade.toString(), pade::at, pade.firstPole(), positive))
            .toList();
  }

  /** Returns the two-point approximants, which only an energy with a harmonic limit has. */
  public List<Approximant> twoPoint() {
    return energyOf.filter(theory -> series.size() > 2).flatMap(HarmonicLimit::of).stream()
        .flatMap(limit -> TwoPointApproximant.of(series, limit).stream())
        .map(
            approximant ->
                new Approximant(
                    approximant.toString(), approximant::at, OptionalDouble.empty(), false))
        .toList();
  }

  /** Returns the Dlog-Pade estimates of the nearest singularity. */
  public List<Singularity> singularities() {
    return Singularity.of(series);
  }

  /** Returns the spread of their distances from x = 0, which estimate the radius of convergence. */
  public Optional<Spread> radius() {
    return Spread.of(
        singularities().stream().mapToDouble(singularity -> singularity.location().abs()));
  }

  /**
   * Tells whether x lies beyond every estimate of the radius, where the series itself says nothing.
   */
  public boolean divergesAt(double x) {
    return radius().filter(radius -> x > radius.high()).isPresent();
  }

  /** Returns the spread at a coupling of those approximants that have no pole before it. */
  public static Optional<Spread> spread(List<Approximant> approximants, double x) {
    return Spread.of(
        approximants.stream()
            .filter(approximant -> approximant.pole().orElse(Double.POSITIVE_INFINITY) > x)
            .flatMapToDouble(approximant -> approximant.at(x).stream()));
  }
}
