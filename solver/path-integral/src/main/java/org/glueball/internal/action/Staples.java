package org.glueball.internal.action;

import java.util.Arrays;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.PathProducts;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.lattice.Lattice;

/**
 * The sums K of staples with which the weight of one link U is {@code exp(Re tr U K^+)}. It is
 * scratch space for one thread.
 */
public final class Staples {
  private final Action action;
  private final LinkAlgebra algebra;
  private final GaugeField field;
  private final Transport transport;
  private final PathProducts products;
  private final int blocks;
  private final float[] space;
  private final float[] sum;
  private final float[] seamSum;
  private final float[] near;
  private final float[] far;
  private int link;

  /** Prepares for a field. */
  public Staples(Action action, LinkAlgebra algebra, GaugeField field) {
    this.action = action;
    this.algebra = algebra;
    this.field = field;
    blocks = action.slicing().blocks();
    transport = new Transport(action, algebra, field);
    products = new PathProducts(algebra, blocks);
    space = algebra.zero(blocks);
    sum = algebra.zero(blocks);
    seamSum = algebra.zero(1);
    near = algebra.zero(1);
    far = algebra.zero(1);
  }

  /** Turns to a space-like link, and returns the sum of its space-like staples. */
  public float[] ofSpace(int number) {
    link = number;
    float[] base = algebra.zeros();
    for (Action.Staple staple : action.staples(link)) {
      products.add(space, base, staple.weight(), field.links, staple.path());
      base = space;
    }
    if (action.staples(link).length == 0) {
      Arrays.fill(space, 0);
    }
    return space;
  }

  /**
   * Returns the sum of all its staples, valid in the blocks of a parity. Those of the other are
   * left as they were.
   */
  public float[] ofLink(int parity) {
    float[] matrix = field.links[link];
    int tail = action.start(2 * link);
    int head = action.start(2 * link + 1);
    if (parity == 0) {
      transport.fromLaneBefore(far, matrix, blocks - 1, tail, head);
    } else {
      transport.fromNextLane(far, matrix, 0, tail, head);
    }
    float b = (float) action.coupling(link).b();
    int length = algebra.block();
    for (int block = parity; block < blocks; block += 2) {
      int at = algebra.start(block);
      boolean first = block == 0;
      boolean last = block == blocks - 1;
      algebra
          .kernels()
          .lanes()
          .combine(
              sum,
              at,
              space,
              at,
              b,
              first ? far : matrix,
              first ? Lanes.START : at - length,
              last ? far : matrix,
              last ? Lanes.START : at + length,
              length);
    }
    return sum;
  }

  /** Returns the sum of the staples of the time-like link at a site. */
  public float[] ofSeam(int site) {
    Arrays.fill(seamSum, 0);
    for (int step : action.legs(site)) {
      float[] matrix = field.links[Lattice.link(step)];
      boolean backward = Lattice.isBackward(step);
      algebra.copy(far, 0, matrix, blocks - 1);
      algebra.multiply(near, far, backward, field.seam[action.start(step ^ 1)], false);
      transport.roll(far, matrix, 0, true);
      algebra
          .kernels()
          .matrices()
          .multiply(
              seamSum,
              seamSum,
              (float) action.coupling(Lattice.link(step)).b(),
              near,
              false,
              far,
              !backward);
    }
    return seamSum;
  }
}
