package org.glueball.internal.field;

import org.glueball.internal.lattice.Lattice;
import org.jspecify.annotations.Nullable;

/** Products of the links along paths of two steps or more. It is scratch space for one thread. */
public final class PathProducts {
  private final LinkAlgebra algebra;
  private final float[][][] partial;

  /** Makes room for the partial products. */
  public PathProducts(LinkAlgebra algebra) {
    this.algebra = algebra;
    partial = new float[][][] {algebra.zero(), algebra.zero()};
  }

  /** Sets {@code out = keep out + weight} times the product along a path. */
  public void add(
      Lanes lanes, float[][] out, float keep, float weight, float[][][] links, int[] path) {
    int last = path[path.length - 1];
    algebra.multiply(
        lanes,
        out,
        keep,
        weight,
        allButLast(lanes, links, path),
        startsBackward(path),
        links[Lattice.link(last)],
        Lattice.isBackward(last));
  }

  /** Adds the trace around a loop to two arrays; the second may be null. */
  public void addTrace(
      Lanes lanes, float[] real, float @Nullable [] imaginary, float[][][] links, int[] loop) {
    int last = loop[loop.length - 1];
    algebra.addTrace(
        lanes,
        real,
        imaginary,
        allButLast(lanes, links, loop),
        startsBackward(loop),
        links[Lattice.link(last)],
        Lattice.isBackward(last));
  }

  private float[][] allButLast(Lanes lanes, float[][][] links, int[] path) {
    float[][] product = links[Lattice.link(path[0])];
    for (int k = 1; k < path.length - 1; k++) {
      algebra.multiply(
          lanes,
          partial[k % 2],
          0,
          1,
          product,
          k == 1 && Lattice.isBackward(path[0]),
          links[Lattice.link(path[k])],
          Lattice.isBackward(path[k]));
      product = partial[k % 2];
    }
    return product;
  }

  /** Only a lone first link is still to be reversed. */
  private static boolean startsBackward(int[] path) {
    return path.length == 2 && Lattice.isBackward(path[0]);
  }
}
