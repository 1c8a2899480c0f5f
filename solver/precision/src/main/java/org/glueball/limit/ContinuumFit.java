package org.glueball.limit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.glueball.analysis.Coupling;
import org.glueball.engine.Sector;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.Numerals;

/**
 * The line {@code m/g^2 = limit + slope g^2} through the gaps of one sector, in two space
 * dimensions.
 */
public record ContinuumFit(Sector sector, ContinuumLine line) {
  /** The least ratio of the coarsest lattice spacing in a fit to the finest. */
  static final double LEAST_SPAN = 1.5;

  static final int FEWEST_POINTS = 3;

  /**
   * The g^2 n at which the term in g^4 is taken to equal that in g^2. The SU(2) scalar turns flat
   * at half of it.
   */
  private static final double REACH = 5;

  /**
   * A time step shifts m/g^2 by this share of g^2 n (c tau)^2, as it does on Euclidean lattices,
   * where c tau = 1.
   */
  private static final double STEP_BIAS = 0.05;

  /**
   * Fits each sector that has a plateau with a m below 1.8 at three or more couplings, which span a
   * factor of 1.5 in a.
   */
  public static List<ContinuumFit> of(GaugeTheory theory, List<Point> points) {
    List<ContinuumFit> fits = new ArrayList<>();
    masses(theory, points)
        .forEach(
            (sector, masses) ->
                supported(masses)
                    .ifPresent(
                        fine ->
                            fits.add(
                                new ContinuumFit(
                                    sector,
                                    ContinuumLine.through(
                                        List.copyOf(fine.values()), REACH / theory.colours())))));
    return fits;
  }

  /**
   * Returns, for the lightest sector that has three couplings and no fit, which couplings would do.
   */
  public static Optional<String> advice(GaugeTheory theory, List<Point> points) {
    return masses(theory, points).entrySet().stream()
        .filter(
            entry ->
                entry.getValue().size() >= FEWEST_POINTS && supported(entry.getValue()).isEmpty())
        .min(Comparator.comparingDouble(entry -> entry.getValue().firstEntry().getValue().value()))
        .map(
            entry -> {
              double g2 =
                  0.95
                      * Observable.Gap.HEAVIEST_SCALING
                      / entry.getValue().firstEntry().getValue().value();
              double x = Math.ceil(2 * Coupling.ofG2(theory, g2).x()) / 2;
              return "m/g^2 of "
                  + entry.getKey()
                  + " has no continuum limit: that takes three couplings with a m below "
                  + Observable.Gap.HEAVIEST_SCALING
                  + ", which span a factor of "
                  + LEAST_SPAN
                  + " in a, such as x = "
                  + Numerals.plain(x)
                  + ","
                  + Numerals.plain(2 * x)
                  + ","
                  + Numerals.plain(4 * x);
            });
  }

  /** For each sector, m/g^2 by g^2, which stands for a. */
  private static Map<Sector, NavigableMap<Double, ContinuumLine.Entry>> masses(
      GaugeTheory theory, List<Point> points) {
    Map<Sector, NavigableMap<Double, ContinuumLine.Entry>> masses = new LinkedHashMap<>();
    for (Point point : points) {
      Double g2 = point.coupling().g2();
      if (g2 != null && theory.dimension() == 2) {
        double bias = STEP_BIAS * g2 * theory.colours() * Math.pow(2 / g2 * point.timeStep(), 2);
        for (Sector sector : theory.sectors(theory.atRest())) {
          point
              .value(Observable.Gap.of(sector, 0))
              .filter(gap -> !gap.is(Mark.UPPER_BOUND))
              .map(gap -> gap.times(0.5))
              .ifPresent(
                  mass ->
                      masses
                          .computeIfAbsent(sector, unused -> new TreeMap<>())
                          .put(
                              g2,
                              new ContinuumLine.Entry(
                                  g2, mass.value(), mass.error(), bias * mass.value())));
        }
      }
    }
    return masses;
  }

  private static Optional<Map<Double, ContinuumLine.Entry>> supported(
      NavigableMap<Double, ContinuumLine.Entry> masses) {
    NavigableMap<Double, ContinuumLine.Entry> fine = new TreeMap<>(masses);
    fine.entrySet()
        .removeIf(
            point -> point.getKey() * point.getValue().value() >= Observable.Gap.HEAVIEST_SCALING);
    return fine.size() >= FEWEST_POINTS && fine.lastKey() >= LEAST_SPAN * fine.firstKey()
        ? Optional.of(fine)
        : Optional.empty();
  }
}
