package org.glueball.internal.field;

import org.glueball.internal.lattice.Lattice;

/** Products of the links along paths. It is scratch space for one thread. */
public final class PathProducts {
  private final LinkAlgebra algebra;
  private final float[] partial;
  private final float[] unit;

  /** Makes room for the partial products. */
  public PathProducts(LinkAlgebra algebra, int blocks) {
    this.algebra = algebra;
    partial = algebra.zero(blocks);
    unit = algebra.identity(blocks);
  }

  /** Sets {@code out = base + weight} times the product along a path. */
  public void add(float[] out, float[] base, float weight, float[][] links, int[] path) {
    int last = path[path.length - 1];
    algebra
        .kernels()
        .matrices()
        .multiply(
            out,
            base,
            weight,
            allButLast(links, path),
            isAdjoint(path),
            links[Lattice.link(last)],
            Lattice.isBackward(last));
  }

  /** Sets out to the product along a path. */
  public void set(float[] out, float[][] links, int[] path) {
    add(out, algebra.zeros(), 1, links, path);
  }

  /** Adds the trace around a loop to an array of traces. */
  public void addTrace(float[] sums, float[][] links, int[] loop) {
    int last = loop[loop.length - 1];
    float[] rest = allButLast(links, loop);
    if (isAdjoint(loop)) {
      algebra.multiply(partial, unit, false, rest, true);
      rest = partial;
    }
    algebra.addTrace(sums, rest, links[Lattice.link(last)], Lattice.isBackward(last));
  }

  /** Returns the product without the last step, or its adjoint if {@link #isAdjoint}. */
  private float[] allButLast(float[][] links, int[] path) {
    float[] product = path.length == 1 ? unit : links[Lattice.link(path[0])];
    for (int k = 1; k < path.length - 1; k++) {
      algebra.multiply(
          partial,
          product,
          k == 1 && Lattice.isBackward(path[0]),
          links[Lattice.link(path[k])],
          Lattice.isBackward(path[k]));
      product = partial;
    }
    return product;
  }

  private static boolean isAdjoint(int[] path) {
    return path.length == 2 && Lattice.isBackward(path[0]);
  }
}
