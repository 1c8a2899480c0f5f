package org.glueball.smeared.internal.chain;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.lattice.Lattice;

/**
 * Directions for estimating a Laplacian with little noise (Stathopoulos, Laeuchli and Orginos, SIAM
 * J. Sci. Comput. 35 (2013) S299).
 *
 * <p>The noise along a random direction comes from the mixed derivatives by two links, most of it
 * from neighbours. So neighbours get different colours, and the directions differ by a sign for
 * each colour, from the columns of a Hadamard matrix. Links of different colours then drop out of
 * the mean. So do the even and the odd generators of one link, which get a sign of their own. No
 * colour takes the constant column, so the directions add up to zero, and one step along each gives
 * the second derivatives.
 */
public record Probing(int[] colours) {
  private static final int COLOURS = 7;

  /** The number of directions. */
  static final int DIRECTIONS = 2 * (COLOURS + 1);

  /** The weight of a clash falls by this factor with each plaquette that lies between two links. */
  private static final double DECAY = 0.045;

  /** Clashes count up to so many plaquettes away. */
  private static final int RANGE = 3;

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
      addClashes(clashes, colours, neighbours, link, RANGE, 1);
      colours[link] = new ArrayRealVector(clashes, 0, COLOURS).getMinIndex();
    }
    return new Probing(colours);
  }

  private static void addClashes(
      double[] clashes, int[] colours, int[][] neighbours, int link, int range, double weight) {
    for (int near : neighbours[link]) {
      clashes[colours[near]] += weight;
      if (range > 1) {
        addClashes(clashes, colours, neighbours, near, range - 1, weight * DECAY);
      }
    }
  }

  /** Returns one of the directions that belong to a vector of random signs. */
  float[] direction(float[] signs, int pattern) {
    float[] direction = new float[signs.length];
    int generators = signs.length / Lanes.COUNT / colours.length;
    for (int link = 0, at = 0; link < colours.length; link++) {
      for (int generator = 0; generator < generators; generator++) {
        int column = colours[link] + 1 + generator % 2 * (COLOURS + 1);
        float sign = 1 - 2 * (Integer.bitCount(column & pattern) & 1);
        for (int end = at + Lanes.COUNT; at < end; at++) {
          direction[at] = sign * signs[at];
        }
      }
    }
    return direction;
  }
}
