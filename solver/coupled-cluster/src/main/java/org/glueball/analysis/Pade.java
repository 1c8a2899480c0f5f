package org.glueball.analysis;

import java.util.List;
import java.util.OptionalDouble;
import org.glueball.internal.numeric.RationalFunction;
import org.glueball.internal.series.ReducedSeries;

/**
 * A Pade approximant {@code x^k P(t) / Q(t)} of a series, where t is x, or x^2 if the series has
 * only every second power.
 */
public final class Pade {
  private final ReducedSeries series;
  private final RationalFunction quotient;

  private Pade(ReducedSeries series, RationalFunction quotient) {
    this.series = series;
    this.quotient = quotient;
  }

  /**
   * Returns the approximants that use every coefficient and whose degrees differ by at most two.
   * Those that do not exist are left out.
   */
  public static List<Pade> nearDiagonal(List<Double> series) {
    ReducedSeries reduced = ReducedSeries.of(series);
    return RationalFunction.nearDiagonal(reduced.coefficients()).stream()
        .map(quotient -> new Pade(reduced, quotient))
        .toList();
  }

  /** Returns the value at a coupling. */
  public double at(double x) {
    return Math.pow(x, series.leadingPower()) * quotient.at(Math.pow(x, series.stride()));
  }

  /** Returns the least positive x at which the denominator vanishes, if any. */
  public OptionalDouble firstPole() {
    return quotient.firstPole().stream().map(t -> Math.pow(t, 1.0 / series.stride())).findFirst();
  }

  /** Returns the degrees in x, such as {@code [4/2]}. */
  @Override
  public String toString() {
    return "["
        + (series.leadingPower() + series.stride() * (quotient.numerator().length - 1))
        + "/"
        + series.stride() * (quotient.denominator().length - 1)
        + "]";
  }
}
