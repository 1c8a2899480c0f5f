package org.glueball.spark;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaFutureAction;

/**
 * Streams the results of tasks through the driver. Each is a Spark job of one task, which Spark
 * places and retries; a job has one result however often it ran. Only a window of jobs is open at a
 * time, which bounds the results that can wait in the driver's memory.
 */
final class TaskStream {
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final int POLL_MILLISECONDS = 10;

  /** Waiting results may fill this share of the heap. */
  private static final double HEAP_SHARE = 0.25;

  private final Connection connection;

  private final BiConsumer<Integer, byte[]> sink;
  private final Consumer<String> notices;
  private final Map<Integer, JavaFutureAction<List<byte[]>>> open = new LinkedHashMap<>();
  private long largestResult = 16 << 20;
  private Instant lastSignOfLife = Instant.now();

  TaskStream(Connection connection, BiConsumer<Integer, byte[]> sink, Consumer<String> notices) {

    this.connection = connection;
    this.sink = sink;
    this.notices = notices;
  }

  /** Hands each result to the sink with the number of its task. */
  void run(List<? extends RemoteTask> tasks) {
    Iterator<Integer> waiting = IntStream.range(0, tasks.size()).iterator();
    List<String> bundles = List.copyOf(connection.bundles());
    // A round returns a field as large as the one that it takes.
    tasks.stream()
        .filter(RemoteTask.Round.class::isInstance)
        .map(RemoteTask.Round.class::cast)
        .forEach(round -> largestResult = Math.max(largestResult, round.state().length));
    try {
      while (waiting.hasNext() || !open.isEmpty()) {
        if (connection.context().sc().isStopped()) {
          throw connection.master().failure("ended the job");
        }
        while (waiting.hasNext() && open.size() < window()) {
          Integer number = waiting.next();
          open.put(
              number,
              connection
                  .context()
                  .parallelize(List.<RemoteTask>of(tasks.get(number)), 1)
                  .map(task -> task.run(bundles))
                  .collectAsync());
        }
        if (!collectFinished()) {
          watchMaster();
          Thread.sleep(POLL_MILLISECONDS);
        }
      }
    } catch (ExecutionException e) {
      throw connection.master().failure("could not finish a task: " + Connection.firstLine(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the build was interrupted", e);
    }
  }

  private long window() {
    long affordable =
        (long) (HEAP_SHARE * (double) Runtime.getRuntime().maxMemory()) / largestResult;
    return Math.max(1, Math.min(2L * connection.context().defaultParallelism() + 2, affordable));
  }

  private boolean collectFinished() throws ExecutionException, InterruptedException {
    List<Integer> finished =
        open.entrySet().stream()
            .filter(job -> job.getValue().isDone())
            .map(Map.Entry::getKey)
            .toList();
    for (int number : finished) {
      byte[] bytes = requireNonNull(open.remove(number)).get().get(0);
      largestResult = Math.max(largestResult, bytes.length);
      sink.accept(number, bytes);
      lastSignOfLife = Instant.now();
    }
    return !finished.isEmpty();
  }

  /** Executors outlive their master, so the work goes on as long as results arrive. */
  private void watchMaster() {
    if (Instant.now().isBefore(lastSignOfLife.plus(PATIENCE))) {
      return;
    }
    if (!connection.master().answers()) {
      throw connection.master().failure("can no longer be reached");
    }

    if (!connection.master().url().startsWith("local") && connection.executors() <= 1) {
      notices.accept("waiting for " + connection.master().url() + " to grant an executor");
    }
    lastSignOfLife = Instant.now();
  }
}
