package org.glueball.internal.field;

import java.util.Arrays;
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
    int last = path.length - 1;
    float[] product = last == 0 ? unit : links[Lattice.link(path[0])];
    boolean adjoint = Lattice.isBackward(path[0]);
    for (int k = 1; k < last; k++) {
      algebra.multiply(
          partial, product, adjoint, links[Lattice.link(path[k])], Lattice.isBackward(path[k]));
      product = partial;
      adjoint = false;
    }
    algebra
        .kernels()
        .matrices()
        .multiply(
            out,
            base,
            weight,
            product,
            adjoint,
            links[Lattice.link(path[last])],
            Lattice.isBackward(path[last]));
  }

  /** Sets out to the product along a path. */
  public void set(float[] out, float[][] links, int[] path) {
    add(out, algebra.zeros(), 1, links, path);
  }

  /** Adds the trace around a loop to an array of traces. */
  public void addTrace(float[] sums, float[][] links, int[] loop) {
    int last = loop[loop.length - 1];
    set(partial, links, Arrays.copyOf(loop, loop.length - 1));
    algebra.addTrace(sums, partial, links[Lattice.link(last)], Lattice.isBackward(last));
  }
}
