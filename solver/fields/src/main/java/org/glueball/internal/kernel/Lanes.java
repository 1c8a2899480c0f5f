package org.glueball.internal.kernel;

/**
 * The layout of a matrix over time. It is one array of <em>blocks</em>. A block holds each real
 * component of the matrix in turn, as 16 <em>lanes</em>, and a lane is a stretch of consecutive
 * slices, one in each block.
 *
 * <p>The number of lanes does not follow the machine, so every vector width gives the same bits.
 */
public final class Lanes {
  /** The floats of one component in one block. */
  public static final int COUNT = 16;

  /** The floats of a quaternion in one block. */
  public static final int QUATERNION = 4 * COUNT;

  /** The floats of a trace in one block: its real part, then its imaginary part. */
  public static final int TRACE = 2 * COUNT;

  /** Where the first block starts. With the array's header that is one cache line. */
  public static final int START = 12;

  private Lanes() {}

  /** Returns zeros for some blocks of a size. */
  public static float[] array(int blocks, int block) {
    return new float[START + blocks * block];
  }

  /** Returns the lanes in all blocks of an array. */
  public static int total(float[] array, int block) {
    return (array.length - START) / block * COUNT;
  }

  /**
   * Returns where the first component of a lane stands, counting lanes through blocks some floats
   * apart.
   */
  public static int at(int lane, int stride) {
    return START + (lane >> 4) * stride + (lane & 15);
  }

  /** Returns how far apart the blocks of an array are. A single block stands for all. */
  public static int stride(float[] array, int block) {
    return array.length > START + block ? block : 0;
  }

  /** Returns the mean of the real parts in an array of traces. */
  public static double meanTrace(float[] traces) {
    int lanes = total(traces, TRACE);
    double sum = 0;
    for (int lane = 0; lane < lanes; lane++) {
      sum += traces[at(lane, TRACE)];
    }
    return sum / lanes;
  }
}
