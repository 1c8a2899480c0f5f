package org.glueball.internal.numeric;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Loops on the caller's {@link ForkJoinPool}, or on the common pool outside any. */
public final class Parallel {
  private Parallel() {}

  /** Returns the number of threads that a loop started here would use. */
  public static int threads() {
    ForkJoinPool pool = ForkJoinTask.getPool();
    return pool == null ? Runtime.getRuntime().availableProcessors() : pool.getParallelism();
  }

  /** Runs every index once, handing them out in order. The first failure is rethrown as it is. */
  public static void forEach(int count, IntConsumer body) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement();
                i < count && failure.get() == null;
                i = next.getAndIncrement()) {
              body.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    Deque<ForkJoinTask<?>> helpers = new ArrayDeque<>();
    for (int helper = 1; helper < Math.min(count, threads()); helper++) {
      helpers.push(ForkJoinTask.adapt(worker).fork());
    }
    worker.run();
    helpers.forEach(ForkJoinTask::join);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }

  /** Maps a list, keeping its order. */
  public static <T, R> List<R> map(List<T> inputs, Function<T, R> function) {
    List<R> results = new ArrayList<>(Collections.nCopies(inputs.size(), null));
    forEach(inputs.size(), i -> results.set(i, function.apply(inputs.get(i))));
    return results;
  }
}
