package org.glueball.internal.loop;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * Matrices that are computed when they are first needed, and whose arrays are used again after
 * their last use. So they stay in the processor's cache, which a whole field would not. It is
 * scratch space for one thread.
 */
final class Intermediates {
  private final Supplier<float[]> source;
  private final Deque<float[]> free = new ArrayDeque<>();

  Intermediates(Supplier<float[]> source) {
    this.source = source;
  }

  /**
   * When each matrix is needed in a list of tasks. Thread-safe.
   *
   * @param first for each task, the matrices that no earlier one reads
   * @param last for each task, those that no later one reads
   */
  record Lifetimes(int[][] first, int[][] last) {
    /** Takes the matrices that each task reads. */
    static Lifetimes of(List<int[]> reads) {
      int[][] first = new int[reads.size()][];
      int[][] last = new int[reads.size()][];
      Set<Integer> before = new HashSet<>();
      Set<Integer> after = new HashSet<>();
      for (int task = 0, fromEnd = reads.size() - 1; fromEnd >= 0; task++, fromEnd--) {
        first[task] = Arrays.stream(reads.get(task)).filter(before::add).toArray();
        last[fromEnd] = Arrays.stream(reads.get(fromEnd)).filter(after::add).toArray();
      }
      return new Lifetimes(first, last);
    }
  }

  /** Runs the tasks in turn. While one runs, the matrices that it reads stand in their places. */
  void run(
      Lifetimes lifetimes, float[][] matrices, ObjIntConsumer<float[]> compute, IntConsumer tasks) {
    for (int task = 0; task < lifetimes.first().length; task++) {
      for (int matrix : lifetimes.first()[task]) {
        matrices[matrix] = free.isEmpty() ? source.get() : free.pop();
        compute.accept(matrices[matrix], matrix);
      }
      tasks.accept(task);
      for (int matrix : lifetimes.last()[task]) {
        free.push(matrices[matrix]);
      }
    }
  }
}
