package org.glueball.internal.lattice;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;

/**
 * Packs a cell and a small index into one int: seven bits for each of three coordinates, then eight
 * for the index.
 *
 * <p>Sites, links and plaquettes count their cell from {@link #ORIGIN}, which makes them positive
 * and sorts them by position. A translation is a signed number with index 0, so translating is
 * adding. An element of the space group is a translation with the operation as its index.
 */
public final class Cells {
  /** Indices are below this. */
  public static final int INDICES = 256;

  /** Coordinates lie between minus this and this. */
  public static final int REACH = 64;

  /** The cell with all coordinates zero. */
  public static final int ORIGIN = translation(REACH, REACH, REACH);

  private Cells() {}

  /** Packs a translation. */
  public static int translation(int x, int y, int z) {
    return (x << 22) + (y << 15) + (z << 8);
  }

  /** Packs a translation of two or three coordinates. */
  public static int translation(List<Integer> cell) {
    return translation(cell.get(0), cell.get(1), cell.size() > 2 ? cell.get(2) : 0);
  }

  /** Packs the translation by one cell along an axis. */
  public static int unit(int axis) {
    return 1 << (22 - 7 * axis);
  }

  /** Returns the index. */
  public static int index(int packed) {
    return packed & (INDICES - 1);
  }

  /** Drops the index. */
  public static int cell(int packed) {
    return packed & -INDICES;
  }

  /** Returns one coordinate of the cell of a site, link or plaquette. */
  public static int coordinate(int packed, int axis) {
    return ((packed >> (22 - 7 * axis)) & (2 * REACH - 1)) - REACH;
  }

  /**
   * Hashes packed values. {@code Arrays.hashCode} would collide, since they differ in high bits.
   */
  public static int hash(int[] packed) {
    int hash = 0;
    for (int value : packed) {
      hash = HashCommon.mix(hash + value);
    }
    return hash;
  }

  /** Tells whether a vector, in fractions of the basis, is a whole number of cells. */
  public static boolean isWhole(double[] vector) {
    return Arrays.stream(vector).allMatch(entry -> Math.abs(entry - Math.rint(entry)) < 1e-6);
  }
}
