package org.glueball.sampling;

import java.util.List;
import java.util.function.DoubleFunction;
import org.glueball.analysis.Measurement;
import org.glueball.engine.Sector;
import org.glueball.internal.statistics.LineFit;

/**
 * The line {@code m/sqrt(sigma) = limit + slope sigma a^2} through one level at several couplings.
 *
 * @param points that were fitted, the finest first
 * @param probability the p-value of the line
 */
public record ContinuumLevel(
    Sector sector,
    int index,
    List<Point> points,
    Measurement limit,
    double slope,
    double chiSquare,
    int degreesOfFreedom,
    double probability) {
  /** The level at one coupling. */
  public record Point(double x, Measurement tension, Measurement mass) {}

  /** The errors of the tensions count through the slope of a first fit. */
  static ContinuumLevel through(Sector sector, int index, List<Point> points) {
    double[] tensions = points.stream().mapToDouble(point -> point.tension().value()).toArray();
    double[] masses = points.stream().mapToDouble(point -> point.mass().value()).toArray();
    DoubleFunction<LineFit> fit =
        slope ->
            LineFit.through(
                tensions,
                masses,
                points.stream()
                    .mapToDouble(
                        point -> Math.hypot(point.mass().error(), slope * point.tension().error()))
                    .toArray());
    LineFit line = fit.apply(fit.apply(0).slope());
    return new ContinuumLevel(
        sector,
        index,
        points,
        new Measurement(line.intercept(), line.errorAt(0)),
        line.slope(),
        line.chiSquare(),
        line.degreesOfFreedom(),
        line.probability());
  }

  /** Tells whether another has the same limit, within 2.5 errors. */
  public boolean meets(ContinuumLevel other) {
    return Math.abs(limit.value() - other.limit.value())
        <= 2.5 * Math.hypot(limit.error(), other.limit.error());
  }
}
