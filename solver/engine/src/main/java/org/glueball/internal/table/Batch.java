package org.glueball.internal.table;

/**
 * A window of terms copied into plain arrays that fit the processor's first cache. Loops over
 * arrays run about twice as fast as loops over buffers.
 */
public final class Batch {
  private static final int CAPACITY = 512;

  /** The function numbers a, b and c of each term in turn. */
  public final int[] indices = new int[3 * CAPACITY];

  /** The value of each term. */
  public final double[] values = new double[CAPACITY];

  /** For each run in turn, its end within the batch and the placements of b and c. */
  public final int[] runs = new int[3 * CAPACITY];

  private int size;

  /** Returns the number of terms now held; the last run ends there. */
  public int size() {
    return size;
  }

  /** Loads some terms piece by piece, with their runs only if asked, and calls back each time. */
  public void forEach(Terms terms, boolean withRuns, Runnable consumer) {
    int run = 0;
    for (int first = 0; first < terms.size(); first += size) {
      size = Math.min(CAPACITY, terms.size() - first);
      terms.values().get(first, values, 0, size);
      terms.indices().get(3 * first, indices, 0, 3 * size);
      if (withRuns) {
        terms.runs().get(run, runs, 0, Math.min(runs.length, terms.runs().capacity() - run));
        int last = 0;
        for (; runs[last] - first < size; last += 3) {
          runs[last] -= first;
        }
        run += runs[last] - first == size ? last + 3 : last;
        runs[last] = size;
      }
      consumer.run();
    }
  }
}
