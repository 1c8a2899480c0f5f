package org.glueball.limit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.glueball.engine.Sector;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.method.Value;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.Numerals;

/**
 * The masses in units of the string, extrapolated to the continuum in two or three space
 * dimensions.
 *
 * <p>A point counts if its level has a fit and is no pair of torelons, its lattice is large enough,
 * and sigma a^2 is at most 0.2. The scalar in three dimensions dips far below its line on coarse
 * lattices, so it stops at 0.16. A line takes three such points that span a factor of 1.5 in a.
 *
 * @param fits the lines of m/g^2, in two space dimensions
 * @param warnings what speaks against a limit; or why the lightest level has none, and what it
 *     would take
 */
public record ContinuumSpectrum(
    List<ContinuumFit> fits,
    List<ContinuumLevel> levels,
    List<Glueball> glueballs,
    List<String> warnings) {
  /** A line with a smaller p-value gets a warning. */
  private static final double UNLIKELY = 0.01;

  private static final Set<Mark> UNUSABLE =
      Set.of(Mark.UPPER_BOUND, Mark.MAY_BE_TORELON_PAIR, Mark.SMALL_LATTICE);
  private static final double COARSEST = 0.2;
  private static final double COARSEST_SCALAR = 0.16;

  /**
   * A continuum state: a level of each sector that its spin falls into, all with one limit.
   *
   * @param spin such as {@code 2++}, the only one up to 4 that the levels allow
   */
  public record Glueball(String spin, List<ContinuumLevel> levels, Value massOverRootTension) {}

  /** Fits every level that has the support, among the points of any method. */
  public static ContinuumSpectrum of(GaugeTheory theory, List<Point> all) {
    List<Point> points = all.stream().filter(Point::isOk).distinct().toList();
    List<Point> scaled =
        points.stream()
            .filter(point -> point.value(Observable.Single.TENSION).isPresent())
            .sorted(Comparator.comparingDouble(point -> tension(point).value()))
            .toList();
    int count =
        scaled.stream()
            .flatMap(point -> point.values(Observable.Gap.class).keySet().stream())
            .mapToInt(gap -> gap.index() + 1)
            .max()
            .orElse(0);
    List<ContinuumLevel> levels = new ArrayList<>();
    for (Sector sector : theory.sectors(theory.atRest())) {
      for (int index = 0; index < count; index++) {
        List<ContinuumLevel.Point> usable =
            usable(scaled, Observable.Gap.of(sector, index), coarsest(theory, sector));
        if (usable.size() >= ContinuumFit.FEWEST_POINTS
            && usable.get(usable.size() - 1).tension().value()
                >= Math.pow(ContinuumFit.LEAST_SPAN, 2) * usable.get(0).tension().value()) {
          levels.add(ContinuumLevel.through(sector, index, usable));
        }
      }
    }
    List<ContinuumFit> fits = ContinuumFit.of(theory, points);
    List<String> warnings = new ArrayList<>();
    ContinuumFit.advice(theory, points)
        .or(() -> advice(theory, points, scaled, levels))
        .ifPresent(warnings::add);
    warnings.addAll(doubts(theory, fits, levels));
    return new ContinuumSpectrum(
        fits, levels, new SpinAssignment(theory, levels).glueballs(), warnings);
  }

  private static Value tension(Point point) {
    return point.value(Observable.Single.TENSION).orElseThrow();
  }

  private static List<String> doubts(
      GaugeTheory theory, List<ContinuumFit> fits, List<ContinuumLevel> levels) {
    List<String> doubts = new ArrayList<>();
    fits.stream()
        .filter(fit -> fit.line().probability() < UNLIKELY)
        .forEach(fit -> doubts.add(offLine(fit.sector().name(), "g^2")));
    List<ContinuumLevel> tensor = new ArrayList<>();
    for (ContinuumLevel level : levels) {
      if (level.line().probability() < UNLIKELY) {
        doubts.add(offLine(level.name(), "sigma a^2"));
      }
      if (level.index() == 0 && theory.lowestSpin(level.sector()).equals(Optional.of("2++"))) {
        tensor.add(level);
      }
    }
    if (tensor.size() == 2 && !tensor.get(0).meets(tensor.get(1))) {
      doubts.add(
          tensor.get(0).sector()
              + " and "
              + tensor.get(1).sector()
              + " must meet in the continuum and do not, so neither limit is reliable");
    }
    return doubts;
  }

  private static String offLine(String level, String variable) {
    return "the masses of "
        + level
        + " do not lie on a line in "
        + variable
        + ", so its continuum limit is unreliable; leave out the strongest couplings";
  }

  private static double coarsest(GaugeTheory theory, Sector sector) {
    return sector.isScalar() && theory.dimension() == 3 ? COARSEST_SCALAR : COARSEST;
  }

  private static List<ContinuumLevel.Point> usable(
      List<Point> points, Observable.Gap level, double coarsest) {
    Observable ratio = new Observable.MassOverRootTension(level);
    List<ContinuumLevel.Point> usable = new ArrayList<>();
    for (Point point : points) {
      Optional<Value> mass =
          point.value(ratio).filter(value -> Collections.disjoint(value.marks(), UNUSABLE));
      if (mass.isPresent() && tension(point).value() <= coarsest) {
        usable.add(
            new ContinuumLevel.Point(
                point.coupling().x(),
                tension(point),
                mass.get(),
                point.tensionCorrelations().getOrDefault(ratio, 0.0),
                point.value(level).orElseThrow().value() * point.timeStep()));
      }
    }
    return usable;
  }

  private static Optional<String> advice(
      GaugeTheory theory, List<Point> points, List<Point> scaled, List<ContinuumLevel> levels) {
    if (points.size() < ContinuumFit.FEWEST_POINTS || scaled.isEmpty()) {
      return Optional.empty();
    }
    Point finest = scaled.get(0);
    double tension = tension(finest).value();
    return finest
        .lowestGap()
        .map(gap -> theory.sector(gap.getKey().sector()))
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
