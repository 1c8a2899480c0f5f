package org.glueball.internal.update;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.kernel.Lanes;

/**
 * The update for any group: several proposals {@code U -> X U}, with X from a table near the
 * identity.
 */
final class Metropolis implements LinkUpdate {
  private static final int TABLE = 256;

  private final LinkAlgebra algebra;
  private final float[] product;
  private final int colours;
  private final int hits;
  private final List<float[]> proposals;
  private final UniformRandomProvider random;

  /** The link and {@code W = U K^+} of one slice, and room for a product. */
  private float[] u;

  private float[] w;
  private float[] spare;

  Metropolis(
      MatrixGroup group,
      LinkAlgebra algebra,
      int blocks,
      List<float[]> proposals,
      UniformRandomProvider random) {
    this.algebra = algebra;
    product = algebra.zero(blocks);
    this.proposals = proposals;
    this.random = random;
    colours = group.colours();
    hits = 2 + group.dimension();
    u = new float[group.components()];
    w = new float[u.length];
    spare = new float[u.length];
  }

  /** Returns group elements and their inverses, of a size that suits a link held by a coupling. */
  static List<float[]> proposals(
      MatrixGroup group, double stiffness, UniformRandomProvider random) {
    List<RealMatrix> generators = group.generators();
    NormalizedGaussianSampler gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    double size = Math.min(1, 2.2 / Math.sqrt(stiffness * generators.size()));
    List<float[]> table = new ArrayList<>();
    while (table.size() < TABLE) {
      RealMatrix logarithm =
          generators.stream()
              .map(generator -> generator.scalarMultiply(size * gaussian.sample()))
              .reduce(RealMatrix::add)
              .orElseThrow();
      RealMatrix term = MatrixUtils.createRealIdentityMatrix(logarithm.getRowDimension());
      RealMatrix element = term;
      for (int k = 1; term.getNorm() > 1e-12; k++) {
        term = term.multiply(logarithm).scalarMultiply(1.0 / k);
        element = element.add(term);
      }
      table.add(group.flattened(element));
      table.add(group.flattened(element.transpose()));
    }
    return table;
  }

  @Override
  public int moves() {
    return 1;
  }

  @Override
  public void move(int move, boolean relax, float[] link, float[] staples, int parity) {
    algebra.multiply(product, link, false, staples, true);
    for (int lane = 0, lanes = (algebra.blocks(link) + 1) / 2 * Lanes.COUNT; lane < lanes; lane++) {
      int at = Lanes.at(lane, 2 * algebra.block()) + parity * algebra.block();
      for (int k = 0; k < u.length; k++) {
        u[k] = link[at + k * Lanes.COUNT];
        w[k] = product[at + k * Lanes.COUNT];
      }
      for (int hit = 0; hit < hits; hit++) {
        float[] x = proposals.get(random.nextInt(TABLE));
        float gain = gain(x);
        if (gain >= 0 || random.nextDouble() < FastMath.exp(gain)) {
          u = times(x, u);
          w = times(x, w);
        }
      }
      for (int k = 0; k < u.length; k++) {
        link[at + k * Lanes.COUNT] = u[k];
      }
    }
  }

  /** {@code Re tr (X - 1) W}. */
  private float gain(float[] x) {
    float sum = 0;
    for (int i = 0; i < colours; i++) {
      for (int j = 0; j < colours; j++) {
        int p = 2 * (i * colours + j);
        int q = 2 * (j * colours + i);
        sum += (i == j ? x[p] - 1 : x[p]) * w[q] - x[p + 1] * w[q + 1];
      }
    }
    return sum;
  }

  /**
   * Returns the product in the spare array, and takes the right factor's array as the next spare.
   */
  private float[] times(float[] x, float[] right) {
    float[] result = spare;
    for (int i = 0; i < colours; i++) {
      for (int j = 0; j < colours; j++) {
        float real = 0;
        float imaginary = 0;
        for (int k = 0, p = 2 * i * colours, q = 2 * j;
            k < colours;
            k++, p += 2, q += 2 * colours) {
          real += x[p] * right[q] - x[p + 1] * right[q + 1];
          imaginary += x[p] * right[q + 1] + x[p + 1] * right[q];
        }
        result[2 * (i * colours + j)] = real;
        result[2 * (i * colours + j) + 1] = imaginary;
      }
    }
    spare = right;
    return result;
  }
}
