package org.glueball.internal.table;

import java.util.Arrays;

/**
 * A window of terms copied into plain arrays that fit the processor's first cache. Loops over
 * arrays run about twice as fast as loops over buffers.
 */
public final class Batch {
  /** The most terms, and so the most runs. */
  public static final int CAPACITY = 512;

  /** The function numbers a, b and c of each term in turn. */
  public final int[] indices = new int[3 * CAPACITY];

  /** The value of each term. */
  public final double[] values = new double[CAPACITY];

  /** For each run in turn, its end and the placements of b and c. */
  public final int[] runs = new int[3 * CAPACITY];

  /** For each term, 1 if a new run begins with it. Summing these costs no branch. */
  public final int[] newRun = new int[CAPACITY];

  private int size;
  private int runCount;

  /** Returns the number of terms now held. */
  public int size() {
    return size;
  }

  /** Returns the number of runs that they belong to. */
  public int runCount() {
    return runCount;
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
        Arrays.fill(newRun, 0);
        for (runCount = 1; runs[3 * runCount - 3] - first < size; runCount++) {
          newRun[runs[3 * runCount - 3] - first] = 1;
        }
        run += 3 * (runs[3 * runCount - 3] - first == size ? runCount : runCount - 1);
      }
      consumer.run();
    }
  }
}
