package org.glueball.smeared;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.glueball.internal.numeric.Deadline;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.PartStore;
import org.glueball.internal.store.Payload;
import org.glueball.smeared.internal.chain.Round;
import org.glueball.smeared.internal.chain.Sums;
import org.glueball.theory.ChainRunner;

/**
 * The batches of one run, whose sums and links are stored after every round. What is stored is not
 * computed again. For one thread.
 */
final class StoredRounds {
  /** The version of the payloads. */
  private static final int VERSION = 3;

  private final Batches batches;
  private final PartStore store;
  private final ChainRunner runner;
  private final List<Round> history = new ArrayList<>();

  /** The links of each batch, and the number of rounds that they have behind them. */
  private final byte[][] links = new byte[Plan.BATCHES][0];

  private final int[] done = new int[Plan.BATCHES];

  StoredRounds(Batches batches, PartStore store, ChainRunner runner) {
    this.batches = batches;
    this.store = store;
    this.runner = runner;
  }

  /**
   * Returns the sums of each batch in one more round.
   *
   * @throws Deadline.Passed after which no round may follow
   */
  List<Sums> next(Round round, Deadline deadline) {
    int number = history.size();
    history.add(round);
    Map<Integer, Sums> found = new ConcurrentSkipListMap<>();
    for (int batch = 0; batch < Plan.BATCHES; batch++) {
      Optional<Payload> stored = read(sumsName(batch, number));
      if (stored.isPresent()) {
        found.put(batch, Sums.readFrom(stored.get()));
      } else if (done[batch] < number) {
        loadLinks(batch, number);
      }
    }
    // Links that were lost come back by running their rounds again.
    while (found.size() < Plan.BATCHES) {
      deadline.check();
      List<ChainRunner.Task> tasks =
          IntStream.range(0, Plan.BATCHES)
              .filter(batch -> !found.containsKey(batch))
              .mapToObj(batch -> task(batch, deadline))
              .toList();
      runner.run(
          tasks,
          (k, bytes) -> {
            if (bytes.length > 0) {
              int batch = tasks.get(k).chain();
              Sums sums = keep(batch, Payload.of(bytes));
              if (done[batch] > number) {
                found.put(batch, sums);
              }
            }
          });
    }
    return List.copyOf(found.values());
  }

  private ChainRunner.Task task(int batch, Deadline deadline) {
    Bytes state = new Bytes();
    history.get(done[batch]).writeTo(state);
    return new ChainRunner.Task(
        batches,
        batch,
        done[batch],
        state.putAll(Payload.of(links[batch])).toArray(),
        deadline.end());
  }

  private Sums keep(int batch, Payload result) {
    Sums sums = Sums.readFrom(result);
    Bytes bytes = new Bytes().putInt(VERSION);
    sums.writeTo(bytes);
    store.write(sumsName(batch, done[batch]++), bytes.toPayload());
    links[batch] = new Bytes().putAll(result).toArray();
    store.write(
        linksName(batch),
        new Bytes()
            .putInt(VERSION)
            .putInt(done[batch])
            .putAll(Payload.of(links[batch]))
            .toPayload());
    return sums;
  }

  private void loadLinks(int batch, int mostRounds) {
    read(linksName(batch))
        .ifPresent(
            payload -> {
              int rounds = payload.getInt();
              if (rounds > done[batch] && rounds <= mostRounds) {
                done[batch] = rounds;
                links[batch] = new Bytes().putAll(payload).toArray();
              }
            });
  }

  private static String linksName(int batch) {
    return "chain-" + batch;
  }

  private static String sumsName(int batch, int round) {
    return linksName(batch) + "-round-" + round;
  }

  private Optional<Payload> read(String name) {
    return store.readCurrent(name).filter(payload -> payload.getInt() == VERSION);
  }
}
