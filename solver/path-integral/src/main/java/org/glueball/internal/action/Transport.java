package org.glueball.internal.action;

import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.kernel.Lanes;

/**
 * Carries a link, or a path between two sites, across the seam. It is scratch space for one thread.
 */
public final class Transport {
  private final LinkAlgebra algebra;
  private final float[][] seam;
  private final int ring;
  private final float[] first;
  private final float[] second;

  /** Prepares for a field. */
  public Transport(Action action, LinkAlgebra algebra, GaugeField field) {
    this.algebra = algebra;
    seam = field.seam;
    ring = action.slicing().ring();
    first = algebra.zero(1);
    second = algebra.zero(1);
  }

  /** Sets one block to a block of the next lane, in the gauge of this lane. */
  public void fromNextLane(float[] out, float[] matrix, int block, int tail, int head) {
    roll(first, matrix, block, true);
    algebra.multiply(second, seam[tail], false, first, false);
    algebra.multiply(out, second, false, seam[head], true);
  }

  /** The same from the lane before. */
  public void fromLaneBefore(float[] out, float[] matrix, int block, int tail, int head) {
    algebra.copy(first, 0, matrix, block);
    algebra.multiply(second, seam[tail], true, first, false);
    algebra.multiply(first, second, false, seam[head], false);
    roll(out, first, 0, false);
  }

  /** Sets each block to the one after it in the source, which may be the same array. */
  public void next(float[] out, float[] source, int tail, int head) {
    fromNextLane(first, source, 0, tail, head);
    System.arraycopy(source, algebra.start(1), out, Lanes.START, source.length - algebra.start(1));
    algebra.copy(out, algebra.blocks(source) - 1, first, 0);
  }

  /** Sets one block to the product of a site's time-like links, once around from each lane. */
  public void aroundTime(float[] out, int site) {
    algebra.copy(out, 0, seam[site], 0);
    for (int lane = 1; lane < ring; lane++) {
      roll(first, out, 0, true);
      algebra.multiply(out, seam[site], false, first, false);
    }
  }

  /** Gives each lane the numbers of the next lane in its ring, or of the one before. */
  void roll(float[] out, float[] matrix, int block, boolean next) {
    int from = algebra.start(block);
    int length = algebra.block();
    int shift = next ? 1 : 0;
    System.arraycopy(matrix, from + shift, out, Lanes.START + 1 - shift, length - 1);
    int to = Lanes.START + shift * (ring - 1);
    from += (1 - shift) * (ring - 1);
    for (int k = 0; k < length; k += ring) {
      out[to + k] = matrix[from + k];
    }
  }
}
