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
import org.apache.spark.api.java.JavaFutureAction;
import org.glueball.engine.TableBuild;

/**
 * Streams shards through the driver. Each is a Spark job of one task, which Spark places and
 * retries; a job has one result however often it ran. Only a window of jobs is open at a time,
 * which bounds the results that can wait in the driver's memory.
 */
final class ShardJobs {
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final int POLL_MILLISECONDS = 10;

  /** Waiting results may fill this share of the heap. */
  private static final double HEAP_SHARE = 0.25;

  private final Connection connection;
  private final ShardTask task;
  private final BiConsumer<Integer, byte[]> sink;
  private final Consumer<String> notices;
  private final Map<Integer, JavaFutureAction<List<byte[]>>> open = new LinkedHashMap<>();
  private long largestShard = 16 << 20;
  private Instant lastSignOfLife = Instant.now();

  ShardJobs(
      Connection connection,
      TableBuild build,
      BiConsumer<Integer, byte[]> sink,
      Consumer<String> notices) {
    this.connection = connection;
    this.sink = sink;
    this.notices = notices;
    task = ShardTask.of(build, connection.bundles());
  }

  void run(List<Integer> shards) {
    Iterator<Integer> waiting = shards.iterator();
    try {
      while (waiting.hasNext() || !open.isEmpty()) {
        if (connection.context().sc().isStopped()) {
          throw connection.master().failure("ended the job");
        }
        while (waiting.hasNext() && open.size() < window()) {
          Integer shard = waiting.next();
          open.put(
              shard, connection.context().parallelize(List.of(shard), 1).map(task).collectAsync());
        }
        if (!collectFinished()) {
          watchMaster();
          Thread.sleep(POLL_MILLISECONDS);
        }
      }
    } catch (ExecutionException e) {
      throw connection.master().failure("could not finish a shard: " + Connection.firstLine(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the build was interrupted", e);
    }
  }

  private long window() {
    long affordable =
        (long) (HEAP_SHARE * (double) Runtime.getRuntime().maxMemory()) / largestShard;
    return Math.max(1, Math.min(2L * connection.context().defaultParallelism() + 2, affordable));
  }

  private boolean collectFinished() throws ExecutionException, InterruptedException {
    List<Integer> finished =
        open.entrySet().stream()
            .filter(job -> job.getValue().isDone())
            .map(Map.Entry::getKey)
            .toList();
    for (int shard : finished) {
      byte[] bytes = requireNonNull(open.remove(shard)).get().get(0);
      largestShard = Math.max(largestShard, bytes.length);
      sink.accept(shard, bytes);
      lastSignOfLife = Instant.now();
    }
    return !finished.isEmpty();
  }

  /** Executors outlive their master, so the work goes on as long as shards arrive. */
  private void watchMaster() {
    if (Instant.now().isBefore(lastSignOfLife.plus(PATIENCE))) {
      return;
    }
    if (!connection.master().answers()) {
      throw connection.master().failure("can no longer be reached");
    }
    // The driver counts itself among the executors.
    if (!connection.master().url().startsWith("local")
        && connection.context().sc().statusTracker().getExecutorInfos().length <= 1) {
      notices.accept("waiting for " + connection.master().url() + " to grant an executor");
    }
    lastSignOfLife = Instant.now();
  }
}
