package org.glueball.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.glueball.internal.numeric.RationalFunction;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.series.ReducedSeries;

/**
 * A rational approximant of the vacuum energy that has the strong-coupling series at small x, and
 * the harmonic limit at large x.
 *
 * <p>The variable is z = 1 - 1/u, with u^2 = 1 + x/x0, or u^4 = 1 + (x/x0)^2 for an even series. So
 * z is analytic at x = 0, and 1 - z goes like 1/sqrt(x), as the expansion at weak coupling does.
 * The scale x0 is where the two harmonic terms cancel.
 */
public final class TwoPointApproximant {
  private final double scale;
  private final int stride;
  private final RationalFunction quotient;

  private TwoPointApproximant(double scale, int stride, RationalFunction quotient) {
    this.scale = scale;
    this.stride = stride;
    this.quotient = quotient;
  }

  /** Returns the near-diagonal approximants of e/u^2 that have no pole at any positive x. */
  public static List<TwoPointApproximant> of(List<Double> energy, HarmonicLimit limit) {
    double scale = Math.pow(limit.zeroPoint() / limit.classical(), 2);
    int stride = ReducedSeries.of(energy).stride();
    int length = (energy.size() - 1) / stride + 1;
    // (x/x0)^stride = (1 - z)^(-2 stride) - 1
    double[] variable = binomial(-2 * stride, length);
    variable[0] = 0;
    double[] series = new double[length];
    for (int k = length - 1; k >= 0; k--) {
      series = product(series, variable);
      series[0] += energy.get(stride * k) * Math.pow(scale, (double) stride * k);
    }
    return RationalFunction.nearDiagonal(
            product(series, binomial(2, length)),
            List.of(limit.classical() * scale, -limit.zeroPoint() * Math.sqrt(scale)))
        .stream()
        .filter(quotient -> quotient.firstPole().orElse(2) > 1)
        .map(quotient -> new TwoPointApproximant(scale, stride, quotient))
        .toList();
  }

  /** Returns the energy per plaquette at a coupling. */
  public double at(double x) {
    double logU = Math.log1p(Math.pow(x / scale, stride)) / (2 * stride);
    return Math.exp(2 * logU) * quotient.at(-Math.expm1(-logU));
  }

  /** Returns the degrees in z, such as {@code two-point [4/4]}. */
  @Override
  public String toString() {
    return "two-point ["
        + (quotient.numerator().length - 1)
        + "/"
        + (quotient.denominator().length - 1)
        + "]";
  }

  /** The series of (1 - z)^power. */
  private static double[] binomial(int power, int length) {
    double[] series = Vectors.unit(length, 0);
    for (int k = 1; k < length; k++) {
      series[k] = series[k - 1] * (k - 1 - power) / k;
    }
    return series;
  }

  private static double[] product(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .mapToDouble(k -> IntStream.rangeClosed(0, k).mapToDouble(j -> one[j] * other[k - j]).sum())
        .toArray();
  }
}
