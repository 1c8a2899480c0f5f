package org.glueball.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.glueball.internal.numeric.LineFit;
import org.glueball.internal.numeric.Vectors;

/**
 * A correlated fit of effective energies by the lowest energy plus the excess from heavier states.
 *
 * <p>Those states have a small share, so the fit is linear. Their distance is unknown: the excess
 * takes its mean shape over some distances, and the scatter of the shapes joins the covariance of
 * the data. Later windows thus take over as the noise falls. An average of separate fits would do
 * that too, but its error jumps whenever noise favours another of them.
 *
 * <p>The excess may come out negative: forbidding that would bias a flat correlator downward.
 *
 * @param start of the range, in units of 1/H
 * @param curve the effective energy of each window that the fit gives
 * @param probability of a larger chi^2
 */
record ExcitedStateFit(Statistic energy, double start, double[] curve, double probability) {
  /**
   * The distances to a heavier state, in the unit that a correlator's {@link EnergyFit.Decay}
   * gives.
   */
  private static final double[] DISTANCES = {0.35, 0.6, 1, 1.5, 2.2, 3.3, 5};

  /** The prior of each distance. The variational basis has removed most of the near states. */
  private static final double[] PRIORS = {0.03, 0.1, 0.2, 0.27, 0.22, 0.12, 0.06};

  /** The likelihood of a distance is taken to this power, so that noise hardly moves its weight. */
  private static final double TEMPERING = 0.25;

  /** Several states are mixed in real data, so each distance keeps this share of its prior. */
  private static final double KEPT = 0.25;

  /** A run is fitted after every round, and would soon meet a larger p-value by chance. */
  private static final double LEAST_PROBABILITY = 1e-4;

  /** A fit from a later window needs one window more than it has parameters. */
  private static final int FEWEST_LATE_WINDOWS = 3;

  /** Fits the longest range that ends with the last window and has a tolerable chi^2. */
  static Optional<ExcitedStateFit> of(List<EffectiveEnergy> windows, double unit) {
    if (windows.size() < 2) {
      return Optional.empty();
    }
    for (int first = 0; first == 0 || first + FEWEST_LATE_WINDOWS <= windows.size(); first++) {
      ExcitedStateFit fit = from(first, windows, unit);
      if (fit.probability > LEAST_PROBABILITY) {
        return Optional.of(fit);
      }
    }
    return Optional.empty();
  }

  private static ExcitedStateFit from(int first, List<EffectiveEnergy> all, double unit) {
    List<EffectiveEnergy> windows = all.subList(first, all.size());
    List<Statistic> data = windows.stream().map(EffectiveEnergy::energy).toList();
    double[] values = data.stream().mapToDouble(Statistic::value).toArray();
    RealMatrix noise = covariance(data);
    RealMatrix precision = inverse(noise);
    List<RealVector> shapes =
        Arrays.stream(DISTANCES).mapToObj(distance -> shape(windows, distance * unit)).toList();
    double[] weights = weights(shapes, values, precision);
    RealVector mean = new ArrayRealVector(values.length);
    for (int k = 0; k < weights.length; k++) {
      mean = mean.combine(1, weights[k], shapes.get(k));
    }

    // A first fit gives the size of the excess, and with it that of its scatter.
    double excess = ShapeFit.of(mean, values, precision).excess();
    RealMatrix scatter = MatrixUtils.createRealMatrix(values.length, values.length);
    for (int k = 0; k < weights.length; k++) {
      RealVector deviation = shapes.get(k).subtract(mean).mapMultiply(excess);
      scatter = scatter.add(deviation.outerProduct(deviation).scalarMultiply(weights[k]));
    }
    ShapeFit fit = ShapeFit.of(mean, values, inverse(noise.add(scatter)));

    int freedom = values.length - 2;
    double[] ofEnergy = fit.ofEnergy();
    double spread = Math.sqrt(Math.max(0, Vectors.dot(ofEnergy, scatter.operate(ofEnergy))));
    return new ExcitedStateFit(
        Statistic.sum(ofEnergy, data).afterFitting(freedom).withSystematic(spread),
        windows.get(0).from(),
        curve(all, noise.operate(fit.weightedResidual())),
        freedom == 0 ? 1 : LineFit.probability(fit.chiSquare(), freedom));
  }

  /** Returns the excess in each window over that in the first. */
  private static RealVector shape(List<EffectiveEnergy> windows, double distance) {
    double[] excess = windows.stream().mapToDouble(window -> window.excess(distance)).toArray();
    return new ArrayRealVector(excess).mapDivide(excess[0]);
  }

  /** Returns the weight of each distance, from its prior and from how well it fits alone. */
  private static double[] weights(List<RealVector> shapes, double[] values, RealMatrix precision) {
    double[] chiSquares =
        shapes.stream()
            .mapToDouble(shape -> ShapeFit.of(shape, values, precision).chiSquare())
            .toArray();
    double least = Arrays.stream(chiSquares).min().orElseThrow();
    double[] weights = new double[PRIORS.length];
    Arrays.setAll(
        weights, k -> PRIORS[k] * StrictMath.exp(-TEMPERING * (chiSquares[k] - least) / 2));
    Vectors.scale(weights, (1 - KEPT) / Arrays.stream(weights).sum());
    Vectors.add(weights, KEPT, PRIORS);
    return weights;
  }

  /** Returns the data less what the fit takes for noise, which before its range is nothing. */
  private static double[] curve(List<EffectiveEnergy> all, double[] noiseOfLast) {
    double[] curve = all.stream().mapToDouble(window -> window.energy().value()).toArray();
    int first = curve.length - noiseOfLast.length;
    for (int k = first; k < curve.length; k++) {
      curve[k] -= noiseOfLast[k - first];
    }
    return curve;
  }

  /** All windows are given the autocorrelation of the first, which has the least noise. */
  private static RealMatrix covariance(List<Statistic> data) {
    Statistic leading = data.get(0);
    double autocorrelation = leading.error() * leading.error() / leading.covariance(leading);
    return Statistic.covariances(data).scalarMultiply(autocorrelation);
  }

  private static RealMatrix inverse(RealMatrix matrix) {
    return new SingularValueDecomposition(matrix).getSolver().getInverse();
  }

  /**
   * Generalised least squares of a constant plus a multiple of one shape.
   *
   * @param ofEnergy the weights of the data in the constant
   * @param weightedResidual the residual times the inverse of the covariance
   */
  private record ShapeFit(
      double[] ofEnergy, double excess, double[] weightedResidual, double chiSquare) {
    /** The precision is the inverse of the covariance of the values. */
    static ShapeFit of(RealVector shape, double[] values, RealMatrix precision) {
      double[] ones = new double[values.length];
      Arrays.fill(ones, 1);
      RealMatrix terms = MatrixUtils.createRealMatrix(new double[][] {ones, shape.toArray()});
      RealMatrix weighted = terms.multiply(precision);
      RealMatrix solution = inverse(weighted.multiply(terms.transpose())).multiply(weighted);
      double[] parameters = solution.operate(values);
      double[] residual = Vectors.sum(values, -1, terms.preMultiply(parameters));
      double[] weightedResidual = precision.operate(residual);
      double chiSquare = Math.max(0, Vectors.dot(residual, weightedResidual));
      return new ShapeFit(solution.getRow(0), parameters[1], weightedResidual, chiSquare);
    }
  }
}
