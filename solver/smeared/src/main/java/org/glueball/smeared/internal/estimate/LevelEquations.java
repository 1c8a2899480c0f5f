package org.glueball.smeared.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.internal.numeric.Vectors;
import org.glueball.smeared.internal.basis.Bases;
import org.glueball.smeared.internal.basis.Channel;
import org.glueball.smeared.internal.chain.Sums;

/**
 * The equations {@code (J + K) F = gap C F} of one sector, in the operators of one order.
 *
 * <p>F is taken from J and C, and K is then its mean in that state. The noise of K would otherwise
 * push the lowest level down.
 *
 * <p>Then F gets one Lanczos step: a multiple of its change under diffusion is added, less the part
 * along F. That multiple is fixed, so that it cannot fit the noise. J / C stays variational.
 */
public final class LevelEquations {
  /** The multiple of the change. */
  private static final double MULTIPLE = 2;

  private final int sector;
  private final Channel channel;
  private final boolean scalar;
  private final int size;

  /** The independent operators, which stay the same for every part of the sums. */
  private final RealMatrix basis;

  /** One level, with the parts of its gap that K and the Lanczos step give. */
  public record Solution(double gap, double fromK, double fromLanczos) {}

  /**
   * Takes the number of the sector, and the sums of a whole run. The order must have an operator.
   */
  public LevelEquations(Bases bases, int sector, boolean scalar, int order, Sums all) {
    this.sector = sector;
    this.scalar = scalar;
    channel = bases.sectors().get(sector);
    size = channel.sizeAt(order);
    basis = Matrices.orthonormal(centred(products(Sums.NORMS, all)));
  }

  private RealMatrix products(String name, Sums sums) {
    return Matrices.block(Matrices.symmetric(sums.mean(name + sector)), 0, 1 + size);
  }

  /** Only a scalar has a mean. That of its slope is the error of a one-sided difference. */
  private RealMatrix centred(RealMatrix products) {
    return scalar ? Matrices.covariances(products) : Matrices.block(products, 1, size);
  }

  /** Returns the means of the operators. */
  public double[] means(Sums sums) {
    return Arrays.copyOfRange(products(Sums.NORMS, sums).getRow(0), 1, 1 + size);
  }

  /** Returns the lowest solutions, or as many as there are. */
  public List<Solution> lowest(int count, Sums sums) {
    RealMatrix norms = products(Sums.NORMS, sums);
    RealMatrix energies = products(Sums.ENERGIES, sums);
    RealMatrix columns =
        basis.multiply(Matrices.orthonormal(Matrices.inBasis(centred(norms), basis)));
    EigenDecomposition eigen =
        new EigenDecomposition(Matrices.inBasis(centred(products(Sums.GRADIENTS, sums)), columns));
    double vacuumEnergy = energies.getEntry(0, 0) / norms.getEntry(0, 0);
    List<Solution> solutions = new ArrayList<>();
    for (int k = columns.getColumnDimension() - 1;
        k >= 0 && solutions.size() < count;
        k -= channel.complex() ? 2 : 1) {
      double[] vector = new double[1 + size];
      System.arraycopy(columns.operate(eigen.getEigenvector(k).toArray()), 0, vector, 1, size);
      vector[0] = scalar ? -Vectors.dot(vector, norms.getRow(0)) : 0;
      double fromK = Matrices.form(energies, vector) / Matrices.form(norms, vector) - vacuumEnergy;
      double fromLanczos = sums.isDiffused() ? lanczosStep(vector, sums) : 0;
      solutions.add(
          new Solution(eigen.getRealEigenvalue(k) + fromK + fromLanczos, fromK, fromLanczos));
    }
    return solutions;
  }

  /**
   * Returns by how much J / C changes. Both ends come from the same fields, to share their noise.
   */
  private double lanczosStep(double[] vector, Sums sums) {
    RealMatrix norms = withChange(Sums.NORMS, vector, sums);
    RealMatrix gradients = withChange(Sums.GRADIENTS, vector, sums);
    double[] stepped = {1 - MULTIPLE * norms.getEntry(0, 1) / norms.getEntry(0, 0), MULTIPLE};
    return Matrices.form(gradients, stepped) / Matrices.form(norms, stepped)
        - gradients.getEntry(0, 0) / norms.getEntry(0, 0);
  }

  /** Returns J or C between one F and its change. */
  private RealMatrix withChange(String name, double[] vector, Sums sums) {
    double[] weights = vector.clone();
    weights[0] = 0;
    double[] forms = new double[3];
    double[] means = new double[3];
    for (int k = 0; k < forms.length; k++) {
      RealMatrix products = products(Sums.DIFFUSED.get(k) + name, sums);
      double[] image = products.scalarMultiply(1 / products.getEntry(0, 0)).operate(weights);
      forms[k] = Vectors.dot(weights, image);
      means[k] = scalar ? image[0] : 0;
    }
    double mixed = forms[1] - means[0] * means[2];
    return MatrixUtils.createRealMatrix(
        new double[][] {
          {forms[0] - means[0] * means[0], mixed}, {mixed, forms[2] - means[2] * means[2]}
        });
  }
}
