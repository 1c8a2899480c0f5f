package org.glueball.engine;

import java.util.List;
import java.util.function.BiConsumer;
import org.glueball.internal.numeric.Parallel;

/** A place where the shards of a table are computed: local threads, or a cluster. */
@FunctionalInterface
public interface ShardRunner {
  /** The threads of this process. */
  ShardRunner LOCAL =
      (build, shards, sink) ->
          Parallel.forEach(
              shards.size(), k -> sink.accept(shards.get(k), build.shard(shards.get(k))));

  /**
   * Hands the bytes of each listed shard to the sink, in any order and from any thread. A shard
   * that arrives twice counts once.
   */
  void run(TableBuild build, List<Integer> shards, BiConsumer<Integer, byte[]> sink);
}
