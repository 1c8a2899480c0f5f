package org.glueball.internal.field;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * All link variables of one chain: for each link and each site, a matrix over time.
 *
 * <p>Time is long, and is the direction along which the loops are vectorised. The even slices come
 * first and then the odd ones, since the space-like links of either half do not interact.
 *
 * <p>Between cycles the field is in the {@link TemporalGauge}: only the <em>seam</em>, from the
 * last slice to the first, has time-like links other than the identity.
 */
public final class GaugeField {
  /** The space-like links. */
  public final float[][][] space;

  /** At each site, the link from a slice to the next. */
  final float[][][] time;

  private final int half;

  /** Starts with every link at the identity. */
  public GaugeField(Torus torus, LinkAlgebra algebra) {
    space = Stream.generate(algebra::identity).limit(torus.links()).toArray(float[][][]::new);
    time = Stream.generate(algebra::identity).limit(torus.sites()).toArray(float[][][]::new);
    half = algebra.slices / 2;
  }

  /** Returns all slices. */
  public Lanes all() {
    return new Lanes(0, 2 * half);
  }

  /** Returns the even slices for 0, and the odd ones for 1. */
  Lanes half(int parity) {
    return new Lanes(parity * half, (parity + 1) * half);
  }

  /** The same without the slice that lies at the seam. */
  Lanes clearOfSeam(int parity) {
    return parity == 0 ? new Lanes(1, half) : new Lanes(half, 2 * half - 1);
  }

  /** Returns where a slice is stored. */
  public int position(int slice) {
    return slice % (2 * half) / 2 + slice % 2 * half;
  }

  /** Sets each slice of the target to the next slice of the source. */
  public void next(float[][] target, float[][] source) {
    next(target, source, 0);
    next(target, source, 1);
  }

  /** The same for one half of the target. */
  void next(float[][] target, float[][] source, int parity) {
    rotate(target, source, parity, parity);
  }

  /** Sets each slice of one half of the target to the slice before it in the source. */
  void previous(float[][] target, float[][] source, int parity) {
    rotate(target, source, parity, parity == 0 ? half - 1 : 0);
  }

  private void rotate(float[][] target, float[][] source, int parity, int shift) {
    int to = parity * half;
    int from = half - to;
    for (int k = 0; k < source.length; k++) {
      System.arraycopy(source[k], from + shift, target[k], to, half - shift);
      System.arraycopy(source[k], from, target[k], to + half - shift, shift);
    }
  }

  /** Moves the whole history by some pairs of slices, which changes no weight. */
  void translate(int pairs) {
    float[] old = new float[2 * half];
    components()
        .forEach(
            values -> {
              System.arraycopy(values, 0, old, 0, old.length);
              for (int start = 0; start < old.length; start += half) {
                System.arraycopy(old, start + pairs, values, start, half - pairs);
                System.arraycopy(old, start, values, start + half - pairs, pairs);
              }
            });
  }

  /** Returns the space that all variables take. */
  public int bytes() {
    return Math.multiplyExact(
        (space.length + time.length) * space[0].length, 2 * half * Float.BYTES);
  }

  /** Appends all variables to a buffer. */
  public void write(FloatBuffer target) {
    components().forEach(target::put);
  }

  /** Replaces all variables by those of a buffer. */
  public void read(FloatBuffer source) {
    components().forEach(source::get);
  }

  private Stream<float[]> components() {
    return Stream.of(space, time).flatMap(Arrays::stream).flatMap(Arrays::stream);
  }
}
