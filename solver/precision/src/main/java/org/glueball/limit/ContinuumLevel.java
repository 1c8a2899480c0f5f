package org.glueball.limit;

import java.util.List;
import java.util.function.DoubleFunction;
import org.glueball.engine.Sector;
import org.glueball.method.Observable;
import org.glueball.method.Value;

/**
 * The line {@code m/sqrt(sigma) = limit + slope sigma a^2} through one level at several couplings.
 *
 * @param points that were fitted, the finest first
 */
public record ContinuumLevel(Sector sector, int index, List<Point> points, ContinuumLine line) {
  /**
   * The sigma a^2 at which the term in a^4 is taken to equal that in a^2. It follows from the SU(3)
   * scalar on Euclidean lattices, whose line from sigma a^2 = 0.16 to 0.05 ends 3% too high.
   */
  private static final double REACH = 0.5;

  /**
   * A time step shifts a mass by this share of (gap tau)^2, which is twice what it does to a free
   * field.
   */
  private static final double STEP_BIAS = 1.0 / 12;

  /**
   * The level at one coupling.
   *
   * @param correlation of the mass and the tension
   * @param decayPerStep the gap times the time step, or 0 in the Hamiltonian limit
   */
  public record Point(
      double x, Value tension, Value mass, double correlation, double decayPerStep) {
    /** The error of the tension counts through the slope of the line. */
    private ContinuumLine.Entry beside(double slope) {
      double byTension = slope * tension.error();
      double variance =
          mass.error() * mass.error()
              + byTension * byTension
              - 2 * correlation * mass.error() * byTension;
      return new ContinuumLine.Entry(
          tension.value(),
          mass.value(),
          Math.sqrt(variance),
          STEP_BIAS * decayPerStep * decayPerStep * mass.value());
    }
  }

  /**
   * Fits three points or more. The error of the limit covers the curvature and the time step too.
   */
  public static ContinuumLevel through(Sector sector, int index, List<Point> points) {
    DoubleFunction<ContinuumLine> fit =
        slope ->
            ContinuumLine.through(
                points.stream().map(point -> point.beside(slope)).toList(), REACH);
    return new ContinuumLevel(sector, index, points, fit.apply(fit.apply(0).slope()));
  }

  /** Returns m/sqrt(sigma) in the continuum. */
  public Value limit() {
    return line.limit();
  }

  /** Returns the name of its sector, with a star for each level below it. */
  public String name() {
    return Observable.Gap.of(sector, index).which();
  }

  /** Tells whether another has the same limit, within 2.5 errors. */
  public boolean meets(ContinuumLevel other) {
    return Math.abs(limit().value() - other.limit().value())
        <= 2.5 * Math.hypot(limit().error(), other.limit().error());
  }
}
