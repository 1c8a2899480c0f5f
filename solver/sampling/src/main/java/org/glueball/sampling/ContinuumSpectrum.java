package org.glueball.sampling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.sampling.internal.theory.Volume;

/**
 * The masses in units of the string, extrapolated to the continuum in two or three space
 * dimensions.
 *
 * <p>A point counts if its level has a fit and is no pair of torelons, its lattice is large enough,
 * and sigma a^2 is at most 0.2. The scalar in three dimensions dips far below its line on coarse
 * lattices, so it stops at 0.16. A line takes three such points that span a factor of 1.5 in a.
 *
 * @param advice why the lightest level has no line, and what it would take
 */
public record ContinuumSpectrum(
    List<ContinuumLevel> levels, List<Glueball> glueballs, Optional<String> advice) {
  private static final double COARSEST = 0.2;
  private static final double COARSEST_SCALAR = 0.16;

  /**
   * A continuum state: a level of each sector that its spin falls into, all with one limit.
   *
   * @param spin such as {@code 2++}, the only one up to 4 that the levels allow
   */
  public record Glueball(
      String spin, List<ContinuumLevel> levels, Measurement massOverRootTension) {}

  /** Fits every level that has the support. */
  public static ContinuumSpectrum of(Theory theory, List<SimulatedPoint> points) {
    List<SimulatedPoint> scaled =
        points.stream()
            .filter(point -> point.scale().isPresent())
            .distinct()
            .sorted(
                Comparator.comparingDouble(point -> point.scale().orElseThrow().tension().value()))
            .toList();
    List<ContinuumLevel> levels = new ArrayList<>();
    for (Sector sector : theory.sectors(theory.atRest())) {
      int count =
          scaled.stream()
              .flatMap(point -> point.levels().stream())
              .mapToInt(level -> level.index() + 1)
              .max()
              .orElse(0);
      for (int index = 0; index < count; index++) {
        List<ContinuumLevel.Point> usable = usable(theory, scaled, sector, index);
        if (usable.size() >= ContinuumFit.FEWEST_POINTS
            && usable.get(usable.size() - 1).tension().value()
                >= Math.pow(ContinuumFit.LEAST_SPAN, 2) * usable.get(0).tension().value()) {
          levels.add(ContinuumLevel.through(sector, index, usable));
        }
      }
    }
    return new ContinuumSpectrum(
        levels,
        new SpinAssignment(theory, levels).glueballs(),
        advice(theory, points, scaled, levels));
  }

  private static double coarsest(Theory theory, Sector sector) {
    return sector.isScalar() && theory.dimension() == 3 ? COARSEST_SCALAR : COARSEST;
  }

  private static List<ContinuumLevel.Point> usable(
      Theory theory, List<SimulatedPoint> points, Sector sector, int index) {
    List<ContinuumLevel.Point> usable = new ArrayList<>();
    for (SimulatedPoint point : points) {
      PhysicalScale scale = point.scale().orElseThrow();
      if (scale.width() >= Volume.SMALL && scale.tension().value() <= coarsest(theory, sector)) {
        point.levels().stream()
            .filter(
                level ->
                    level.sector().equals(sector)
                        && level.index() == index
                        && !level.gap().energy().upperBound()
                        && !level.mayBeTorelonPair())
            .forEach(
                level ->
                    usable.add(
                        new ContinuumLevel.Point(
                            point.coupling().x(),
                            scale.tension(),
                            level.massOverRootTension().orElseThrow(),
                            level.tensionCorrelation(),
                            level.gap().energy().measurement().value() * point.remainingStep())));
      }
    }
    return usable;
  }

  private static Optional<String> advice(
      Theory theory,
      List<SimulatedPoint> points,
      List<SimulatedPoint> scaled,
      List<ContinuumLevel> levels) {
    if (points.size() < ContinuumFit.FEWEST_POINTS || scaled.isEmpty()) {
      return Optional.empty();
    }
    SimulatedPoint finest = scaled.get(0);
    double tension = finest.scale().orElseThrow().tension().value();
    return finest.levels().stream()
        .min(Comparator.comparingDouble(level -> level.gap().energy().measurement().value()))
        .map(MeasuredLevel::sector)
        .filter(sector -> levels.stream().noneMatch(level -> level.sector().equals(sector)))
        .map(
            sector ->
                "m/sqrt(sigma) of "
                    + sector
                    + " has no continuum limit: that takes a fitted gap in a large volume at three"
                    + " couplings with sigma a^2 up to "
                    + coarsest(theory, sector)
                    + ", which span a factor of "
                    + ContinuumFit.LEAST_SPAN
                    + " in a. The finest here, x = "
                    + Numerals.plain(finest.coupling().x())
                    + ", has sigma a^2 = "
                    + Numerals.digits(tension, 2)
                    + (tension * Math.pow(ContinuumFit.LEAST_SPAN, 2) < coarsest(theory, sector)
                        ? "; add couplings in between"
                        : "; add weaker couplings"));
  }

  /** Returns the spin of a level, if the data decide it. */
  public Optional<String> spin(ContinuumLevel level) {
    return glueballs.stream()
        .filter(glueball -> glueball.levels().contains(level))
        .map(Glueball::spin)
        .findFirst();
  }
}
