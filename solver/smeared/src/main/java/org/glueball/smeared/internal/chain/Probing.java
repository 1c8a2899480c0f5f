package org.glueball.smeared.internal.chain;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.glueball.internal.lattice.Lattice;

/**
 * Directions for estimating a Laplacian with little noise (Stathopoulos, Laeuchli and Orginos, SIAM
 * J. Sci. Comput. 35 (2013) S299).
 *
 * <p>The noise along a random direction comes from the mixed derivatives by two links, most of it
 * from neighbours. So neighbours get different colours, and the directions differ by a sign for
 * each colour, from the rows of a Hadamard matrix. Links of different colours then drop out of the
 * mean.
 */
public record Probing(int[] colours) {
  /** The number of colours, and so of directions. */
  static final int COLOURS = 8;

  /**
   * The weight of a clash between links that only have a neighbour in common, beside 1 for a shared
   * plaquette.
   */
  private static final double SECOND_NEIGHBOUR = 0.05;

  private static final int SWEEPS = 4;

  /** Colours the links in turn, each so that it clashes least, given their staples. */
  static Probing of(int[][][] staples) {
    int[][] neighbours = new int[staples.length][];
    Arrays.setAll(
        neighbours,
        link ->
            Arrays.stream(staples[link]).flatMapToInt(Arrays::stream).map(Lattice::link).toArray());
    int[] colours = new int[staples.length];
    Arrays.fill(colours, COLOURS);
    for (int visit = 0; visit < SWEEPS * colours.length; visit++) {
      int link = visit % colours.length;
      colours[link] = COLOURS;
      double[] clashes = new double[COLOURS + 1];
      for (int near : neighbours[link]) {
        clashes[colours[near]]++;
        for (int far : neighbours[near]) {
          clashes[colours[far]] += SECOND_NEIGHBOUR;
        }
      }
      colours[link] = new ArrayRealVector(clashes, 0, COLOURS).getMinIndex();
    }
    return new Probing(colours);
  }

  /** Returns one of the directions that belong to a vector of random signs. */
  float[] direction(float[] signs, int pattern) {
    float[] direction = new float[signs.length];
    int perLink = signs.length / colours.length;
    for (int link = 0; link < colours.length; link++) {
      float sign = 1 - 2 * (Integer.bitCount(colours[link] & pattern) & 1);
      for (int k = link * perLink; k < (link + 1) * perLink; k++) {
        direction[k] = sign * signs[k];
      }
    }
    return direction;
  }
}
