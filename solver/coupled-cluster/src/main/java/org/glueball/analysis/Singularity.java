package org.glueball.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.numeric.RationalFunction;
import org.glueball.internal.series.ReducedSeries;

/**
 * An estimate of the singularity nearest to x = 0, near which a quantity goes like {@code (x -
 * location)^exponent}.
 *
 * @param approximant the degrees of the Pade approximant of the logarithmic derivative
 * @param location of those that the series cannot tell apart, the one in the upper half plane; for
 *     an even series in the first quadrant
 */
public record Singularity(String approximant, Complex location, double exponent) {
  /** A pole with a smaller residue is cancelled by a zero beside it, and means nothing. */
  private static final double DEFECT = 3e-3;

  /**
   * Returns the estimates of the near-diagonal Dlog-Pade approximants, with and without the last
   * term.
   */
  public static List<Singularity> of(List<Double> series) {
    ReducedSeries reduced = ReducedSeries.of(series);
    double[] c = reduced.coefficients();
    double[] slope = new double[Math.max(0, c.length - 1)];
    for (int k = 0; k < slope.length && c[0] != 0; k++) {
      int power = k;
      slope[k] =
          ((k + 1) * c[k + 1]
                  - IntStream.range(0, k).mapToDouble(j -> slope[j] * c[power - j]).sum())
              / c[0];
    }
    return IntStream.of(slope.length, slope.length - 1)
        .filter(length -> length >= 3)
        .mapToObj(length -> RationalFunction.nearDiagonal(Arrays.copyOf(slope, length)))
        .flatMap(List::stream)
        .flatMap(
            quotient ->
                quotient.poles().stream()
                    .filter(pole -> quotient.residue(pole).abs() > DEFECT)
                    .min(Comparator.comparingDouble(Complex::abs))
                    .map(pole -> at(pole, quotient, reduced.stride()))
                    .stream())
        .toList();
  }

  private static Singularity at(Complex pole, RationalFunction quotient, int stride) {
    Complex upper =
        new Complex(
            pole.getReal(),
            Math.abs(pole.getImaginary()) < 1e-9 * pole.abs() ? 0 : Math.abs(pole.getImaginary()));
    return new Singularity(
        "[" + (quotient.numerator().length - 1) + "/" + (quotient.denominator().length - 1) + "]",
        stride == 1 ? upper : upper.sqrt(),
        quotient.residue(pole).getReal());
  }
}
