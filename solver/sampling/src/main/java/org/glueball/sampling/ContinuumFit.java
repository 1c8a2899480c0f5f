package org.glueball.sampling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.ScalingWindow;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.internal.statistics.ContinuumLine;
import org.glueball.internal.statistics.LineFit;

/**
 * The line {@code m/g^2 = limit + slope g^2} through the gaps of one sector, in two space
 * dimensions.
 *
 * @param probability of a larger chi^2, if the line is right; a small one means that the couplings
 *     are too strong
 */
public record ContinuumFit(
    Sector sector,
    Measurement limit,
    double slope,
    double chiSquare,
    int degreesOfFreedom,
    double probability) {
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
  public static List<ContinuumFit> of(Theory theory, List<SimulatedPoint> points) {
    List<ContinuumFit> fits = new ArrayList<>();
    masses(theory, points)
        .forEach(
            (sector, masses) ->
                supported(masses)
                    .ifPresent(
                        fine ->
                            fits.add(
                                through(
                                    sector,
                                    List.copyOf(fine.values()),
                                    REACH / theory.colours()))));
    return fits;
  }

  /**
   * Returns, for the lightest sector that has three couplings and no fit, which couplings would do.
   */
  public static Optional<String> advice(Theory theory, List<SimulatedPoint> points) {
    return masses(theory, points).entrySet().stream()
        .filter(
            entry ->
                entry.getValue().size() >= FEWEST_POINTS && supported(entry.getValue()).isEmpty())
        .min(Comparator.comparingDouble(entry -> entry.getValue().firstEntry().getValue().value()))
        .map(
            entry -> {
              double g2 =
                  0.95 * ScalingWindow.HEAVIEST / entry.getValue().firstEntry().getValue().value();
              double x = Math.ceil(2 * Coupling.ofG2(theory, g2).x()) / 2;
              return "m/g^2 of "
                  + entry.getKey()
                  + " has no continuum limit: that takes three couplings with a m below "
                  + ScalingWindow.HEAVIEST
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
  private static Map<Sector, NavigableMap<Double, ContinuumLine.Point>> masses(
      Theory theory, List<SimulatedPoint> points) {
    Map<Sector, NavigableMap<Double, ContinuumLine.Point>> masses = new LinkedHashMap<>();
    for (SimulatedPoint point : points) {
      Double g2 = point.coupling().g2();
      if (g2 != null && theory.dimension() == 2) {
        double bias =
            STEP_BIAS * g2 * theory.colours() * Math.pow(2 / g2 * point.remainingStep(), 2);
        point
            .gaps()
            .forEach(
                (sector, gap) -> {
                  if (!gap.upperBound()) {
                    Measurement mass = gap.measurement().times(0.5);
                    masses
                        .computeIfAbsent(sector, unused -> new TreeMap<>())
                        .put(
                            g2,
                            new ContinuumLine.Point(
                                g2, mass.value(), mass.error(), bias * mass.value()));
                  }
                });
      }
    }
    return masses;
  }

  private static Optional<Map<Double, ContinuumLine.Point>> supported(
      NavigableMap<Double, ContinuumLine.Point> masses) {
    NavigableMap<Double, ContinuumLine.Point> fine = new TreeMap<>(masses);
    fine.entrySet()
        .removeIf(point -> point.getKey() * point.getValue().value() >= ScalingWindow.HEAVIEST);
    return fine.size() >= FEWEST_POINTS && fine.lastKey() >= LEAST_SPAN * fine.firstKey()
        ? Optional.of(fine)
        : Optional.empty();
  }

  private static ContinuumFit through(
      Sector sector, List<ContinuumLine.Point> masses, double reach) {
    ContinuumLine found = ContinuumLine.through(masses, reach);
    LineFit line = found.line();
    return new ContinuumFit(
        sector,
        new Measurement(line.intercept(), found.error()),
        line.slope(),
        line.chiSquare(),
        line.degreesOfFreedom(),
        line.probability());
  }
}
