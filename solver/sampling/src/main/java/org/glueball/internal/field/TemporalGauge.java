package org.glueball.internal.field;

/**
 * The gauge transformation that makes every time-like link the identity, but for those from the
 * last slice to the first. It is scratch space for one thread.
 */
final class TemporalGauge {
  private final Torus torus;
  private final LinkAlgebra algebra;
  private final GaugeField field;
  private final float[][] unit;
  private final float[][] line;
  private final float[][] shifted;
  private final float[][] product;

  TemporalGauge(Torus torus, LinkAlgebra algebra, GaugeField field) {
    this.torus = torus;
    this.algebra = algebra;
    this.field = field;
    unit = algebra.identity();
    line = algebra.zero();
    shifted = algebra.zero();
    product = algebra.zero();
  }

  void fix() {
    Lanes all = field.all();
    float[][] seams = new float[field.time.length][];
    for (int site = 0; site < seams.length; site++) {
      seams[site] = accumulate(field.time[site]);
    }
    for (int link = 0; link < field.space.length; link++) {
      float[][] tail = field.time[torus.start(2 * link)];
      float[][] head = field.time[torus.start(2 * link + 1)];
      algebra.multiply(all, product, 0, 1, tail, false, field.space[link], false);
      algebra.multiply(all, field.space[link], 0, 1, product, false, head, true);
    }
    for (int site = 0; site < seams.length; site++) {
      all.copy(field.time[site], unit);
      for (int k = 0; k < unit.length; k++) {
        field.time[site][k][all.to() - 1] = seams[site][k];
      }
    }
  }

  /**
   * Replaces each time-like link by the product of all before it, and returns that of all. The
   * products of pairs double their length in each step, so the work stays on the vector units.
   */
  private float[] accumulate(float[][] links) {
    Lanes even = field.half(0);
    int half = even.to();
    field.next(shifted, links, 0);
    algebra.multiply(even, line, 0, 1, links, false, shifted, false);
    for (int length = 1; length < half; length *= 2) {
      Lanes rest = new Lanes(length, half);
      rest.copy(shifted, line, 0);
      algebra.multiply(rest, product, 0, 1, shifted, false, line, false);
      rest.copy(line, product);
    }
    algebra.unitarise(even, line);
    float[] whole = new float[links.length];
    for (int k = 0; k < whole.length; k++) {
      whole[k] = line[k][half - 1];
    }
    even.copy(shifted, unit);
    new Lanes(1, half).copy(shifted, line, 0);
    algebra.multiply(even, product, 0, 1, shifted, false, links, false);
    even.copy(links, shifted);
    field.half(1).copy(links, product, 0);
    return whole;
  }
}
