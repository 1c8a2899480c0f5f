package org.glueball.internal.action;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.stream.Stream;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.kernel.Lanes;

/**
 * All link variables of one chain.
 *
 * <p>Within each lane the field is in the temporal gauge, so time-like links are the identity and
 * are not stored. Those from the last block to the next lane remain, and are called the
 * <em>seam</em>.
 */
public final class GaugeField {
  /** The space-like links, each over all blocks. */
  public final float[][] links;

  /** At each site, one block of time-like links. */
  public final float[][] seam;

  /** Starts with every link at the identity. */
  public GaugeField(Action action, LinkAlgebra algebra) {
    float[] link = algebra.identity(action.slicing().blocks());
    float[] time = algebra.identity(1);
    links = Stream.generate(link::clone).limit(action.torus().links()).toArray(float[][]::new);
    seam = Stream.generate(time::clone).limit(action.torus().sites()).toArray(float[][]::new);
  }

  /** Returns the space that all variables take. */
  public int bytes() {
    return Math.toIntExact(
        Float.BYTES * matrices().mapToLong(matrix -> matrix.length - Lanes.START).sum());
  }

  /** Appends all variables to a buffer. */
  public void write(FloatBuffer target) {
    matrices().forEach(matrix -> target.put(matrix, Lanes.START, matrix.length - Lanes.START));
  }

  /** Replaces all variables by those of a buffer. */
  public void read(FloatBuffer source) {
    matrices().forEach(matrix -> source.get(matrix, Lanes.START, matrix.length - Lanes.START));
  }

  /** Returns the space-like links, then the seam. */
  public Stream<float[]> matrices() {
    return Stream.of(links, seam).flatMap(Arrays::stream);
  }
}
