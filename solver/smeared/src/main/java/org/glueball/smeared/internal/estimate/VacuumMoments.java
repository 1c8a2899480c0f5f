package org.glueball.smeared.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.numeric.Vectors;
import org.glueball.smeared.internal.basis.Bases;
import org.glueball.smeared.internal.chain.Setup;
import org.glueball.smeared.internal.chain.Sums;

/** What the sums of some fields say of the vacuum equations {@code <f E_L> = 0}. */
public final class VacuumMoments {
  /**
   * A control counts as having at least this noise, as a share of its Laplacian. One with none
   * would get a huge multiple, and so would the small error of its second differences.
   */
  private static final double LEAST_NOISE = 0.03;

  private final Bases bases;
  private final Sums sums;
  private final int plaquettes;
  private final double[] means;
  private final RealMatrix covariances;
  private final RealMatrix jacobian;

  private final double noise;

  /** The place of E_L. */
  private final int energy;

  public VacuumMoments(Setup setup, Sums sums) {
    bases = setup.bases();
    this.sums = sums;
    plaquettes = setup.plaquettes();
    RealMatrix products = Matrices.symmetric(sums.mean(Sums.VACUUM));
    means = Arrays.copyOfRange(products.getRow(0), 1, products.getRowDimension());
    covariances = Matrices.covariances(products);
    jacobian = Matrices.symmetric(sums.mean(Sums.JACOBIAN));
    energy = means.length - 1;
    noise = sums.get(Sums.NOISE)[1] / sums.get(Sums.NOISE)[0];
  }

  /** Returns the mean of E_L per plaquette, which is an upper bound on the vacuum energy. */
  public double energy() {
    return means[energy] / plaquettes;
  }

  /** Returns the variance of E_L per plaquette, which is zero for the true vacuum. */
  public double variance() {
    return (covariances.getEntry(energy, energy) - noise) / plaquettes;
  }

  private double[] withEnergy(int from, int count) {
    return Arrays.copyOfRange(covariances.getRow(energy), from, from + count);
  }

  /**
   * Returns the Newton step in the coefficients of S. A ridge, as a share of the diagonal, damps
   * it.
   */
  public double[] newtonStep(double ridge) {
    return Vectors.scale(Matrices.solve(damped(ridge), withEnergy(0, bases.unknowns())), -1);
  }

  private RealMatrix damped(double ridge) {
    RealMatrix damped = jacobian.copy();
    for (int k = 0; k < bases.unknowns(); k++) {
      damped.multiplyEntry(k, k, 1 + ridge);
    }
    return damped;
  }

  /**
   * Returns coefficients that give nearly the same S as some others, without their parts that
   * nearly cancel.
   */
  public double[] regularised(double[] coefficients, double ridge) {
    return Matrices.solve(damped(ridge), jacobian.operate(coefficients));
  }

  /**
   * Returns the whole equations for a share of that step. The sums must have their quadratic term.
   */
  public SampleEquations equations(double ridge, double share) {
    RealMatrix mean = Matrices.symmetric(sums.mean(Sums.QUADRATIC + 0));
    List<RealMatrix> quadratic = new ArrayList<>();
    for (int k = 0; k < bases.unknowns(); k++) {
      quadratic.add(
          Matrices.symmetric(sums.mean(Sums.QUADRATIC + (k + 1)))
              .subtract(mean.scalarMultiply(means[k])));
    }
    return new SampleEquations(
        damped(ridge), Vectors.scale(withEnergy(0, bases.unknowns()), share), quadratic);
  }

  /** Returns by how much a step changes S, as a standard deviation per root of a plaquette. */
  public double length(double[] step) {
    return Math.sqrt(
        Math.max(0, Matrices.form(Matrices.block(covariances, 0, bases.unknowns()), step))
            / plaquettes);
  }

  /** Returns the change of the controls' multiples that leaves E_L the least noise. */
  public double[] controlStep(double[] present) {
    int first = bases.vacuum().size();
    RealMatrix noises = Matrices.block(covariances, first, bases.controls());
    double[] slopes = withEnergy(first, bases.controls());
    for (int k = 0; k < slopes.length; k++) {
      double floor =
          Math.pow(LEAST_NOISE * bases.laplacians()[k], 2)
              * covariances.getEntry(bases.unknowns() + k, bases.unknowns() + k);
      noises.addToEntry(k, k, floor);
      slopes[k] += floor * present[k];
    }
    return Vectors.scale(Matrices.solve(noises, slopes), -1);
  }

  /**
   * Returns the means of the plaquette and the Wilson loops, as they would be after a step. That
   * takes the noise of S out of them, to first order.
   */
  public double[] loopsAfter(double[] step) {
    int first = bases.unknowns() + bases.controls();
    double[] loops = new double[bases.vacuum().size() - first];
    Arrays.setAll(
        loops,
        k ->
            means[first + k]
                + 2 * Vectors.dot(step, Arrays.copyOf(covariances.getRow(first + k), step.length)));
    return loops;
  }
}
