package org.glueball.smeared.internal.chain;

import java.util.Arrays;
import org.glueball.internal.field.Differentiated;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.PathProducts;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.kernel.MatrixKernels;
import org.glueball.internal.lattice.Lattice;

/**
 * Smeared links as polynomials of the plain ones, with their chain rule. It is scratch space for
 * one thread.
 *
 * <p>A step takes w = (U + alpha staples) / (1 + alpha count) to w (3 - w^+ w) / 2. Dividing by the
 * norm, as APE smearing does, would give rare huge derivatives.
 */
final class PolynomialSmearing {
  /** All staples of a link together have this weight, and one has at most the next. */
  private static final float STAPLES = 0.88f;

  private static final float ONE_STAPLE = 0.4f;

  /** The sums are kept as v = 1.5 w, so that a step is v - CUBIC v v^+ v. */
  private static final float SCALE = 1.5f;

  private static final float CUBIC = 0.5f / (SCALE * SCALE * SCALE);

  private final LinkAlgebra algebra;
  private final MatrixKernels kernels;
  private final PathProducts products;
  private final int[][][] staples;
  private final float[] ownWeights;
  private final float[] stapleWeights;
  private final float[][][] levels;
  private final float[][][] sums;
  private final Differentiated partial;
  private final float[] square;
  private final float[] ofSum;

  /** Takes the staples of each link, and the most steps that {@link #smear} keeps. */
  PolynomialSmearing(int[][][] staples, int steps, LinkAlgebra algebra) {
    this.algebra = algebra;
    this.staples = staples;
    ownWeights = new float[staples.length];
    stapleWeights = new float[staples.length];
    for (int link = 0; link < staples.length; link++) {
      float alpha = Math.min(ONE_STAPLE, STAPLES / staples[link].length);
      ownWeights[link] = SCALE / (1 + alpha * staples[link].length);
      stapleWeights[link] = alpha * ownWeights[link];
    }
    kernels = algebra.kernels().matrices();
    products = new PathProducts(algebra, 1);
    levels = new float[Math.max(2, steps) + 1][][];
    sums = new float[levels.length][][];
    for (int level = 1; level < levels.length; level++) {
      levels[level] = algebra.zeros(staples.length, 1);
      sums[level] = algebra.zeros(staples.length, 1);
    }
    int longest =
        Arrays.stream(staples)
            .flatMap(Arrays::stream)
            .mapToInt(path -> path.length)
            .max()
            .orElse(0);
    partial = Differentiated.zeros(longest, algebra);
    square = algebra.zero(1);
    ofSum = algebra.zero(1);
  }

  /** Returns the links after some steps of the last {@link #smear}. */
  float[][] links(int level) {
    return levels[level];
  }

  /** Keeps every step, for the chain rule. */
  void smear(float[][] plain, int steps) {
    levels[0] = plain;
    for (int level = 1; level <= steps; level++) {
      for (int link = 0; link < plain.length; link++) {
        step(levels[level][link], sums[level][link], levels[level - 1], link);
      }
    }
  }

  /** Returns some links after one more step. It takes turns with two levels, which stay cached. */
  float[][] next(float[][] before) {
    float[][] after = before == levels[1] ? levels[2] : levels[1];
    for (int link = 0; link < before.length; link++) {
      step(after[link], ofSum, before, link);
    }
    return after;
  }

  private void step(float[] smeared, float[] sum, float[][] before, int link) {
    float own = ownWeights[link];
    add(sum, algebra.zeros(), own, before[link]);
    for (int[] staple : staples[link]) {
      products.add(sum, sum, stapleWeights[link], before, staple);
    }
    algebra.multiply(square, sum, true, sum, false);
    kernels.multiply(smeared, sum, -CUBIC, sum, false, square, false);
  }

  /** Sets the gradient by the links before a step from that by the links after it. */
  void pullBack(int level, float[][] after, float[][] before) {
    Differentiated links = new Differentiated(levels[level - 1], before);
    for (float[] gradient : before) {
      Arrays.fill(gradient, 0);
    }
    for (int link = 0; link < after.length; link++) {
      float[] sum = sums[level][link];
      algebra.multiply(square, sum, true, sum, false);
      kernels.multiply(ofSum, after[link], -CUBIC, after[link], false, square, false);
      algebra.multiply(square, sum, true, after[link], false);
      kernels.multiply(square, square, 1, after[link], true, sum, false);
      kernels.multiply(ofSum, ofSum, -CUBIC, sum, false, square, false);
      add(before[link], before[link], ownWeights[link], ofSum);
      add(ofSum, algebra.zeros(), stapleWeights[link], ofSum);
      for (int[] staple : staples[link]) {
        pullBack(staple, links);
      }
    }
  }

  /** The k-th partial product has the first k + 2 steps of the path. */
  private void pullBack(int[] path, Differentiated links) {
    for (int k = 0; k + 2 < path.length; k++) {
      float[] left = k == 0 ? links.matrices()[Lattice.link(path[0])] : partial.matrices()[k - 1];
      algebra.multiply(
          partial.matrices()[k],
          left,
          k == 0 && Lattice.isBackward(path[0]),
          links.matrices()[Lattice.link(path[k + 1])],
          Lattice.isBackward(path[k + 1]));
      Arrays.fill(partial.gradients()[k], 0);
    }
    float[] ofProduct = ofSum;
    for (int k = path.length - 3; k >= 0; k--) {
      partial.pullBack(2 * k, ofProduct, links, path[k + 2], algebra);
      ofProduct = partial.gradients()[k];
    }
    links.pullBack(path[0], ofProduct, links, path[1], algebra);
  }

  private void add(float[] out, float[] base, float weight, float[] matrix) {
    algebra.add(out, base, Lanes.START, weight, matrix, Lanes.START, algebra.block());
  }
}
