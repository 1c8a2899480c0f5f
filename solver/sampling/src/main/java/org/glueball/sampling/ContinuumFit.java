package org.glueball.sampling;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Gamma;
import org.glueball.analysis.Measurement;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;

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
  /** Fits each sector that has a plateau at three or more different couplings. */
  public static List<ContinuumFit> of(Theory theory, List<SimulatedPoint> points) {
    List<SimulatedPoint> usable =
        points.stream()
            .filter(point -> theory.dimension() == 2 && point.coupling().g2() != null)
            .distinct()
            .toList();
    return usable.stream()
        .flatMap(point -> point.gaps().keySet().stream())
        .distinct()
        .flatMap(
            sector -> {
              Map<Double, Measurement> masses = new TreeMap<>();
              usable.forEach(
                  point ->
                      Optional.ofNullable(point.gaps().get(sector))
                          .filter(gap -> !gap.upperBound())
                          .ifPresent(
                              gap ->
                                  masses.put(
                                      requireNonNull(point.coupling().g2()),
                                      gap.measurement().times(0.5))));
              return masses.size() < 3 ? Stream.empty() : Stream.of(through(sector, masses));
            })
        .toList();
  }

  /** Weighted least squares, given m/g^2 by g^2. */
  static ContinuumFit through(Sector sector, Map<Double, Measurement> masses) {
    RealMatrix design =
        MatrixUtils.createRealMatrix(
            masses.entrySet().stream()
                .map(
                    point ->
                        new double[] {
                          1 / point.getValue().error(), point.getKey() / point.getValue().error()
                        })
                .toArray(double[][]::new));
    RealVector values =
        new ArrayRealVector(
            masses.values().stream().mapToDouble(mass -> mass.value() / mass.error()).toArray());
    RealMatrix covariance = MatrixUtils.inverse(design.transpose().multiply(design));
    RealVector line = covariance.operate(design.preMultiply(values));
    double chiSquare = Math.pow(design.operate(line).getDistance(values), 2);
    int freedom = masses.size() - 2;
    return new ContinuumFit(
        sector,
        new Measurement(line.getEntry(0), Math.sqrt(covariance.getEntry(0, 0))),
        line.getEntry(1),
        chiSquare,
        freedom,
        Gamma.regularizedGammaQ(freedom / 2.0, chiSquare / 2));
  }
}
