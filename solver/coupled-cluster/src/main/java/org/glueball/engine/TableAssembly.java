package org.glueball.engine;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.PartStore;
import org.glueball.internal.store.Payload;
import org.glueball.internal.store.TableFolder;
import org.glueball.internal.table.Table;
import org.glueball.internal.table.TableHead;
import org.glueball.internal.table.Terms;

/**
 * Gathers a table's head and shards: from the cache where they are sound, else from the runner.
 *
 * <p>The head's ranges tile the basis, and a shard is taken only if it proves to be of that basis
 * and to cover its range. So the shards add up to the table, whoever wrote them and when.
 */
final class TableAssembly {
  private final TableBuild build;
  private final BuildOptions options;
  private final PartStore store;
  private final TableHead head;

  TableAssembly(TableBuild build, BuildOptions options) {
    this.build = build;
    this.options = options;
    store =
        options.cache().<PartStore>map(cache -> cache.parts(build.key())).orElse(PartStore.NONE);
    // A head of format 1 has neither ranges nor a fingerprint, so it is computed again.
    head = store.readCurrent(TableFolder.HEAD).map(TableHead::read).orElseGet(this::newHead);
  }

  /** Where the points that were solved on this table are kept. */
  PartStore store() {
    return store;
  }

  long fingerprint() {
    return head.fingerprint();
  }

  Table table() {
    TableFolder.describe(store, head.shards(), build.toString());
    Map<Integer, List<Terms>> shards = new ConcurrentHashMap<>();
    Parallel.forEach(
        head.shards(), shard -> stored(shard).ifPresent(terms -> shards.put(shard, terms)));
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
                if (keep(shard, bytes, shards)) {
                  options.progress().report("table", done.incrementAndGet(), missing.size());
                }
              });
    }
    List<Terms> terms = new ArrayList<>();
    for (int shard = 0; shard < head.shards(); shard++) {
      terms.addAll(requireNonNull(shards.get(shard), "the runner left out a shard"));
    }
    return new Table(build.truncation().rule(), head.multiplets(), head.firstState(), terms);
  }

  /** Stores a computed shard, and tells whether it was new. */
  private boolean keep(int shard, byte[] bytes, Map<Integer, List<Terms>> shards) {
    if (head.labelled(shard, Bytes.wrap(bytes)).isEmpty()) {
      throw new IllegalStateException(
          "shard "
              + shard
              + " of "
              + build
              + " was computed for another basis or range than its head names; clear the cache");
    }
    if (shards.containsKey(shard)) {
      return false;
    }
    Payload stored = store.write(TableFolder.shard(shard), Payload.of(bytes));
    return shards.putIfAbsent(shard, head.labelled(shard, stored.whole()).orElseThrow()) == null;
  }

  private Optional<List<Terms>> stored(int shard) {
    return store
        .read(TableFolder.shard(shard))
        .flatMap(
            part -> {
              ByteBuffer bytes = part.payload().whole();
              Optional<List<Terms>> terms =
                  part.version() == 1 ? head.unlabelled(shard, bytes) : head.labelled(shard, bytes);
              if (terms.isEmpty()) {
                store.reject(
                    TableFolder.shard(shard),
                    "it does not cover the patterns that this shard must");
              }
              return terms;
            });
  }

  private TableHead newHead() {
    options.progress().report("basis", 0, 1);
    TableHead computed = build.builder().head();
    options.progress().report("basis", 1, 1);
    store.write(TableFolder.HEAD, computed.toPayload());
    return computed;
  }
}
