package org.glueball.engine;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.store.Parts;
import org.glueball.internal.store.TableFolder;
import org.glueball.internal.table.Table;
import org.glueball.internal.table.TableHead;
import org.glueball.internal.table.Terms;

/** Gathers a table's head and shards: from the cache where they are sound, else from the runner. */
final class TableAssembly {
  private final TableBuild build;
  private final BuildOptions options;
  private final Parts parts;

  TableAssembly(TableBuild build, BuildOptions options) {
    this.build = build;
    this.options = options;
    parts = options.cache().<Parts>map(cache -> cache.parts(build.key())).orElse(Parts.NONE);
  }

  CoupledCluster model() {
    TableHead head = parts.read(TableFolder.HEAD).map(TableHead::read).orElseGet(this::newHead);
    if (parts.read(TableFolder.ABOUT).isEmpty()) {
      parts.write(
          TableFolder.ABOUT, (head.shards() + " " + build).getBytes(StandardCharsets.UTF_8));
    }
    Map<Integer, ByteBuffer> shards = new ConcurrentHashMap<>();
    Parallel.forEach(
        head.shards(),
        shard -> parts.read(TableFolder.shard(shard)).ifPresent(bytes -> shards.put(shard, bytes)));
    List<Integer> missing =
        IntStream.range(0, head.shards())
            .filter(shard -> !shards.containsKey(shard))
            .boxed()
            .toList();
    if (!missing.isEmpty()) {
      AtomicInteger done = new AtomicInteger();
      options.progress().report("table", 0, missing.size());
      options
          .runner()
          .run(
              build,
              missing,
              (shard, bytes) -> {
                if (shards.putIfAbsent(shard, parts.write(TableFolder.shard(shard), bytes))
                    == null) {
                  options.progress().report("table", done.incrementAndGet(), missing.size());
                }
              });
    }
    List<Terms> terms = new ArrayList<>();
    for (int shard = 0; shard < head.shards(); shard++) {
      terms.addAll(Terms.ofShard(requireNonNull(shards.get(shard), "the runner left out a shard")));
    }
    return new CoupledCluster(
        build.theory(), new Table(build.truncation(), head.multiplets(), terms), parts);
  }

  private TableHead newHead() {
    options.progress().report("basis", 0, 1);
    TableHead head = build.builder().head();
    options.progress().report("basis", 1, 1);

    parts.write(TableFolder.HEAD, head.toBytes());
    return head;
  }
}
