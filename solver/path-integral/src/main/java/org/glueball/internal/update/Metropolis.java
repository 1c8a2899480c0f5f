package org.glueball.internal.update;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.action.Action;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.kernel.Lanes;

/**
 * The update for a group without a heat bath: several proposals {@code U -> X U}, with X from a
 * table near the identity.
 */
final class Metropolis implements LinkUpdate {
  private static final int TABLE = 256;

  private final LinkAlgebra algebra;
  private final float[] product;
  private final int colours;
  private final int hits;

  /** The stored floats of one entry. The arithmetic here is complex either way. */
  private final int parts;

  private final List<float[]> proposals;
  private final UniformRandomProvider random;

  /** The link and {@code W = U K^+} of one slice, and room for a product. */
  private float[] u;

  private float[] w;
  private float[] spare;

  Metropolis(Action action, LinkAlgebra algebra, int blocks, UniformRandomProvider random) {
    MatrixGroup group = action.group();
    this.algebra = algebra;
    this.random = random;
    product = algebra.zero(blocks);
    colours = group.colours();
    hits = 2 + group.dimension();
    parts = group.components() / (colours * colours);
    u = new float[2 * colours * colours];
    w = new float[u.length];
    spare = new float[u.length];
    proposals = proposals(action);
  }

  /**
   * Returns group elements and their inverses, of a size that suits the couplings that hold a link.
   */
  private List<float[]> proposals(Action action) {
    MatrixGroup group = action.group();
    double stiffness =
        2.5
            * IntStream.range(0, action.torus().links())
                .mapToDouble(link -> action.coupling(link).b())
                .average()
                .orElseThrow();
    double width = Math.min(1, 2.2 / Math.sqrt(stiffness * group.dimension()));
    List<float[]> table = new ArrayList<>();
    while (table.size() < TABLE) {
      RealMatrix element = group.randomElement(width, random);
      for (RealMatrix matrix : List.of(element, element.transpose())) {
        float[] entries = new float[u.length];
        load(entries, group.flattened(matrix), 0, 1);
        table.add(entries);
      }
    }
    return table;
  }

  private void load(float[] entries, float[] stored, int at, int stride) {
    for (int k = 0; k < colours * colours * parts; k++) {
      entries[2 * k / parts] = stored[at + k * stride];
    }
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
      load(u, link, at, Lanes.COUNT);
      load(w, product, at, Lanes.COUNT);
      for (int hit = 0; hit < hits; hit++) {
        float[] x = proposals.get(random.nextInt(TABLE));
        float gain = gain(x);
        if (gain >= 0 || random.nextDouble() < FastMath.exp(gain)) {
          u = times(x, u);
          w = times(x, w);
        }
      }
      for (int k = 0; k < colours * colours * parts; k++) {
        link[at + k * Lanes.COUNT] = u[2 * k / parts];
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
