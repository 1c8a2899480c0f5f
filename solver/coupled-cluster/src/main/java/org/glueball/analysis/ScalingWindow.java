package org.glueball.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Value;
import org.glueball.theory.Numerals;

/**
 * The search for a range of couplings in which a mass, or a ratio of masses, has stopped depending
 * on the coupling, among points that are settled. What is read off there is a value of the lattice
 * theory at those couplings: a gap can be flat, and still be several percent from the continuum's.
 *
 * @param quantity what is read off, such as {@code m(A1+)/g^2}
 * @param range empty if there is no such range
 */
public record ScalingWindow(Sector sector, String quantity, Optional<Range> range) {
  /** Below this every gap is flat merely because it is close to its strong-coupling value. */
  private static final double LOWEST_X = 1;

  private static final int FEWEST_POINTS = 3;
  private static final double LEAST_WIDTH = 1.5;
  private static final double GREATEST_SPREAD = 0.025;

  /** The criterion in words. */
  public static final String CRITERION =
      "A window is the widest run of at least "
          + FEWEST_POINTS
          + " settled points with x >= "
          + Numerals.plain(LOWEST_X)
          + " and a m below "
          + Observable.Gap.HEAVIEST_SCALING
          + ", over which x grows by a factor of "
          + LEAST_WIDTH
          + " or more, and in which the values and their uncertainties lie within "
          + Numerals.plain(100 * GREATEST_SPREAD)
          + "% of their midpoint. The value is that midpoint and the spread is the half-range. It"
          + " belongs to the lattice theory at those couplings, and is no continuum value.";

  /** The couplings of a window, and what is read off there. */
  public record Range(double from, double to, double value, double spread) {}

  /** In two dimensions m/g^2 = gap/2 scales; in three, ratios to the lightest scalar do. */
  public static List<ScalingWindow> of(Spectrum spectrum) {
    List<Sector> sectors = spectrum.sectorsAtRest();
    Theory theory = spectrum.model().theory();
    if (theory.lattice().couplingRelation().isEmpty() || theory.dimension() < 2) {
      return List.of();
    }
    List<ScalingWindow> windows = new ArrayList<>();
    Sector scalar = sectors.stream().filter(Sector::isScalar).findFirst().orElse(null);
    for (Sector sector : sectors) {
      Quantity gap = Quantity.gap(sector, 0);
      if (theory.dimension() == 2) {
        windows.add(
            new ScalingWindow(
                sector, "m(" + sector + ")/g^2", widest(spectrum, sector, gap.times(0.5))));
      } else if (scalar != null && !sector.isScalar()) {
        windows.add(
            new ScalingWindow(
                sector,
                "m(" + sector + ")/m(" + scalar + ")",
                widest(spectrum, scalar, gap.over(Quantity.gap(scalar, 0)))));
      }
    }
    return List.copyOf(windows);
  }

  private static Optional<Range> widest(Spectrum spectrum, Sector lightest, Quantity quantity) {
    List<Integer> points = spectrum.ascending();
    double[] couplings = new double[points.size()];
    double[][] bounds = new double[points.size()][];
    for (int k = 0; k < couplings.length; k++) {
      int point = points.get(k);
      couplings[k] = spectrum.points().get(point).coupling().x();
      Optional<Value> found =
          spectrum
              .estimate(quantity, point)
              .filter(estimate -> estimate.is(Mark.SETTLED) && isFine(spectrum, lightest, point));
      double value = found.map(Value::value).orElse(Double.NaN);
      double uncertainty = found.map(Value::error).orElse(Double.NaN);
      bounds[k] = new double[] {value - uncertainty, value + uncertainty};
    }
    return widest(couplings, bounds);
  }

  private static boolean isFine(Spectrum spectrum, Sector sector, int point) {
    return spectrum
        .estimate(Quantity.gap(sector, 0), point)
        .map(gap -> spectrum.points().get(point).coupling().mass(gap.value()))
        .filter(mass -> mass < Observable.Gap.HEAVIEST_SCALING)
        .isPresent();
  }

  /**
   * Takes ascending couplings, each with the ends of its range of values, which are NaN where they
   * do not count.
   */
  static Optional<Range> widest(double[] x, double[][] values) {
    Range best = null;
    for (int first = 0; first < x.length; first++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int last = first; last < x.length && x[first] >= LOWEST_X; last++) {
        low = Math.min(low, Math.min(values[last][0], values[last][1]));
        high = Math.max(high, Math.max(values[last][0], values[last][1]));
        if (!(low > 0 && high - low <= GREATEST_SPREAD * (high + low))) {
          break;
        }
        double width = x[last] / x[first];
        if (last - first + 1 >= FEWEST_POINTS
            && width >= LEAST_WIDTH
            && (best == null || width > best.to() / best.from())) {
          best = new Range(x[first], x[last], (high + low) / 2, (high - low) / 2);
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
