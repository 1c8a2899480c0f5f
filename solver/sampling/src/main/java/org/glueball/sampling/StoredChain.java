package org.glueball.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.glueball.internal.statistics.Block;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.PartStore;
import org.glueball.internal.store.Payload;

/** The blocks and the last field of one chain, kept in the cache after every round. */
final class StoredChain {
  private final Ensemble ensemble;
  private final int number;
  private final int firstRound;
  private final PartStore store;
  private final List<Block> blocks = new ArrayList<>();
  private byte[] state = new byte[0];

  StoredChain(Ensemble ensemble, int number, int firstRound, PartStore store) {
    this.ensemble = ensemble;
    this.number = number;
    this.firstRound = firstRound;
    this.store = store;
    store
        .readCurrent(name())
        .map(Payload::whole)
        .ifPresent(
            bytes -> {
              Payload header = new Payload(List.of(Bytes.take(bytes, bytes.getInt())));
              while (header.hasRemaining()) {
                blocks.add(new Block(header.getInt(), header.getDoubles()));
              }
              state = new byte[bytes.remaining()];
              bytes.get(state);
            });
  }

  /** The work that a round needs of this chain; none if it was stored. */
  Optional<ChainRunner.Task> task(int round) {
    return firstRound + blocks.size() > round
        ? Optional.empty()
        : Optional.of(new ChainRunner.Task(ensemble, number, round, state));
  }

  void accept(byte[] next) {
    blocks.add(ensemble.block(firstRound + blocks.size(), next));
    state = next;
    Bytes header = new Bytes();
    blocks.forEach(block -> header.putInt(block.count()).putDoubles(block.sums()));
    store.write(
        name(),
        new Payload(
            Stream.of(
                    new Bytes().putInt(Math.toIntExact(header.size())).toPayload(),
                    header.toPayload(),
                    Payload.of(state))
                .flatMap(payload -> payload.chunks().stream())
                .toList()));
  }

  /**
   * A longer stored run is not used beyond the round, so that the result does not depend on the
   * cache. Up to the first tenth is left out, so that a long run also forgets a start that melted
   * slowly.
   */
  List<Block> blocksThrough(int round) {
    List<Block> run = blocks.subList(0, round + 1 - firstRound);
    long spare = run.stream().mapToLong(Block::count).sum() / 10;
    int first = 0;
    while (run.get(first).count() <= spare) {
      spare -= run.get(first++).count();
    }
    return run.subList(first, run.size());
  }

  private String name() {
    return "chain-" + number;
  }
}
