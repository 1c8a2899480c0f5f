package org.glueball.launcher.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glueball.engine.Sector;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;

/**
 * The search for a range of couplings in which a mass, or a ratio of masses, has stopped depending
 * on both the coupling and the order.
 *
 * @param quantity what is read off, such as {@code m(A1+)/g^2}
 * @param range empty if there is no such range
 */
record ScalingWindow(Sector sector, String quantity, Optional<Range> range) {
  /** Below this every gap is flat merely because it is close to its strong-coupling value. */
  private static final double LOWEST_X = 1;

  private static final int FEWEST_POINTS = 3;
  private static final double LEAST_WIDTH = 1.5;
  static final double GREATEST_SPREAD = 0.025;

  static final String CRITERION =
      "A window is the widest run of at least "
          + FEWEST_POINTS
          + " couplings with x >= "
          + Text.plain(LOWEST_X)
          + ", over which x grows by a factor of "
          + LEAST_WIDTH
          + " or more, and in which the values of the last two orders are all real, have left their"
          + " x = 0 value, and lie within "
          + Text.plain(100 * GREATEST_SPREAD)
          + "% of their midpoint. The value is that midpoint and the spread is the half-range; the"
          + " spread is no error bar.";

  /** The couplings of a window, and what is read off there. */
  record Range(double from, double to, double value, double spread) {}

  /** In two dimensions m/g^2 = gap/2 scales; in three, ratios to the lightest scalar do. */
  static List<ScalingWindow> of(Spectrum spectrum) {
    List<Sector> sectors = spectrum.sectorsAtRest();
    if (spectrum.setup().theory().lattice().couplingRelation().isEmpty()) {
      return List.of();
    }
    if (spectrum.setup().theory().dimension() == 2) {
      return sectors.stream()
          .map(
              sector ->
                  new ScalingWindow(
                      sector,
                      "m(" + sector + ")/g^2",
                      widest(spectrum, Quantity.gap(sector, 0).times(0.5))))
          .toList();
    }
    return sectors.stream()
        .filter(Sector::isScalar)
        .flatMap(
            scalar ->
                sectors.stream()
                    .filter(sector -> !sector.isScalar())
                    .map(
                        sector ->
                            new ScalingWindow(
                                sector,
                                "m(" + sector + ")/m(" + scalar + ")",
                                widest(
                                    spectrum,
                                    Quantity.gap(sector, 0).over(Quantity.gap(scalar, 0))))))
        .toList();
  }

  private static Optional<Range> widest(Spectrum spectrum, Quantity quantity) {
    List<Integer> points = spectrum.ascending();
    return widest(
        points.stream().mapToDouble(point -> spectrum.points().get(point).coupling().x()).toArray(),
        points.stream()
            .map(
                point ->
                    IntStream.range(0, 2)
                        .mapToDouble(
                            below ->
                                spectrum
                                    .value(quantity, point, below)
                                    .filter(value -> !value.complex() && !value.unshifted())
                                    .map(Quantity.Value::number)
                                    .orElse(Double.NaN))
                        .toArray())
            .toArray(double[][]::new));
  }

  /** Takes ascending couplings, each with its two values, which are NaN where they do not count. */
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

  Map<String, Object> json() {
    Map<String, Object> json =
        Json.object("sector", sector, "quantity", quantity, "found", range.isPresent());
    range.ifPresent(
        found ->
            json.putAll(
                Json.object(
                    "from",
                    found.from(),
                    "to",
                    found.to(),
                    "value",
                    found.value(),
                    "spread",
                    found.spread())));
    return json;
  }

  /** The value, the spread and the range as text; or the statement that there is no window. */
  List<String> cells() {
    return range
        .map(
            found ->
                List.of(
                    Text.fixed(found.value(), 3),
                    Text.fixed(found.spread(), 3),
                    "x from " + Text.plain(found.from()) + " to " + Text.plain(found.to())))
        .orElse(List.of("", "", "no window"));
  }
}
