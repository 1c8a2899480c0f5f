package org.glueball.internal.krylov;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.numeric.Vectors;

/**
 * Operations on several long vectors at once. They go chunk by chunk, so that each vector is read
 * once, and their sums do not depend on the threads.
 */
public final class LongVectors {
  private static final int CHUNK = 1 << 12;

  /** So many entries of each vector are set aside while they are combined in place. */
  private static final int RUN = 1 << 8;

  /** A task takes so many chunks, which keeps short vectors on one thread. */
  private static final int CHUNKS = 8;

  private LongVectors() {}

  /** Work on the entries between two positions. */
  interface Work {
    void on(int from, int to);
  }

  static void inChunks(int length, Work work) {
    Parallel.forEach(
        (length + CHUNK * CHUNKS - 1) / (CHUNK * CHUNKS),
        task -> {
          for (int from = task * CHUNK * CHUNKS;
              from < Math.min(length, (task + 1L) * CHUNK * CHUNKS);
              from += CHUNK) {
            work.on(from, Math.min(length, from + CHUNK));
          }
        });
  }

  /** Returns the scalar products of some vectors with one. */
  public static double[] dots(List<double[]> vectors, double[] x) {
    double[][] parts = new double[(x.length + CHUNK - 1) / CHUNK][vectors.size()];
    inChunks(
        x.length,
        (from, to) -> Arrays.setAll(parts[from / CHUNK], k -> dot(vectors.get(k), x, from, to)));
    double[] sums = new double[vectors.size()];
    for (double[] part : parts) {
      Vectors.add(sums, 1, part);
    }
    return sums;
  }

  public static double dot(double[] x, double[] y) {
    return dots(List.<double[]>of(x), y)[0];
  }

  /** Four sums hide the time that one addition waits for the last. */
  private static double dot(double[] x, double[] y, int from, int to) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int k = from;
    for (; k + 3 < to; k += 4) {
      first += x[k] * y[k];
      second += x[k + 1] * y[k + 1];
      third += x[k + 2] * y[k + 2];
      fourth += x[k + 3] * y[k + 3];
    }
    for (; k < to; k++) {
      first += x[k] * y[k];
    }
    return first + second + third + fourth;
  }

  /** Multiplies y by a number, and adds a multiple of each of some vectors. */
  public static void update(double[] y, double factor, List<double[]> vectors, double[] multiples) {
    inChunks(
        y.length,
        (from, to) -> {
          for (int k = from; factor != 1 && k < to; k++) {
            y[k] *= factor;
          }
          add(y, vectors, multiples, from, to);
        });
  }

  /** Replaces the first of some vectors by several combinations of them all. */
  static void combine(List<double[]> vectors, List<double[]> multiples) {
    inChunks(
        vectors.get(0).length,
        (from, to) -> {
          List<double[]> parts =
              Stream.generate(() -> new double[RUN]).limit(vectors.size()).toList();
          double[] sum = new double[RUN];
          for (int first = from; first < to; first += RUN) {
            int length = Math.min(RUN, to - first);
            for (int k = 0; k < parts.size(); k++) {
              System.arraycopy(vectors.get(k), first, parts.get(k), 0, length);
            }
            for (int k = 0; k < multiples.size(); k++) {
              Arrays.fill(sum, 0);
              add(sum, parts, multiples.get(k), 0, length);
              System.arraycopy(sum, 0, vectors.get(k), first, length);
            }
          }
        });
  }

  private static void add(
      double[] y, List<double[]> vectors, double[] multiples, int from, int to) {
    for (int j = 0; j < vectors.size(); j++) {
      double[] x = vectors.get(j);
      double multiple = multiples[j];
      for (int k = from; k < to; k++) {
        y[k] += multiple * x[k];
      }
    }
  }

  /** Removes from y its components along some orthonormal vectors, once. */
  public static void remove(double[] y, List<double[]> vectors) {
    if (!vectors.isEmpty()) {
      update(y, 1, vectors, Vectors.scale(dots(vectors, y), -1));
    }
  }
}
