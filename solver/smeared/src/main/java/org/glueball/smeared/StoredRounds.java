package org.glueball.smeared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glueball.internal.numeric.Deadline;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.PartStore;
import org.glueball.internal.store.Payload;
import org.glueball.smeared.internal.chain.ChainBatch;
import org.glueball.smeared.internal.chain.Round;
import org.glueball.smeared.internal.chain.Setup;
import org.glueball.smeared.internal.chain.Sums;

/**
 * The batches of one run, whose sums and links are stored after every round. What is stored is not
 * computed again. For one thread.
 */
final class StoredRounds {
  /** The version of the payloads. It is part of the key too. */
  private static final int VERSION = 1;

  private final PartStore store;
  private final List<ChainBatch> batches = new ArrayList<>();
  private final List<Round> history = new ArrayList<>();

  StoredRounds(Setup setup, String stream, PartStore store) {
    this.store = store;
    while (batches.size() < Plan.BATCHES) {
      batches.add(new ChainBatch(setup, stream + " " + batches.size()));
    }
  }

  /**
   * Returns the sums of each batch in one more round.
   *
   * @throws Deadline.Passed after which no round may follow
   */
  List<Sums> next(Round round, Deadline deadline) {
    history.add(round);
    return Parallel.map(
        IntStream.range(0, Plan.BATCHES).boxed().toList(), batch -> last(batch, deadline));
  }

  private Sums last(int number, Deadline deadline) {
    int round = history.size() - 1;
    String links = "chain-" + number;
    String name = links + "-round-" + round;
    Optional<Payload> stored = read(name);
    if (stored.isPresent()) {
      return sums(stored.get());
    }
    ChainBatch batch = batches.get(number);
    if (batch.rounds() < round) {
      read(links).ifPresent(payload -> batch.readFrom(payload, round));
    }
    // Links that were lost come back by running their rounds again.
    while (batch.rounds() < round) {
      batch.run(history.get(batch.rounds()), deadline);
    }
    Sums sums = batch.run(history.get(round), deadline);
    store.write(name, payload(sums));
    Bytes bytes = new Bytes().putInt(VERSION);
    batch.writeTo(bytes);
    store.write(links, bytes.toPayload());
    return sums;
  }

  private Optional<Payload> read(String name) {
    return store.readCurrent(name).filter(payload -> payload.getInt() == VERSION);
  }

  private static Payload payload(Sums sums) {
    Bytes bytes = new Bytes().putInt(VERSION);
    sums.arrays()
        .forEach((name, array) -> bytes.putInts(name.codePoints().toArray()).putDoubles(array));
    return bytes.toPayload();
  }

  private static Sums sums(Payload payload) {
    Sums sums = new Sums();
    while (payload.hasRemaining()) {
      int[] name = payload.getInts();
      sums.arrays().put(new String(name, 0, name.length), payload.getDoubles());
    }
    return sums;
  }
}
