package org.glueball.internal.chain;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.glueball.internal.statistics.Bin;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.PartStore;
import org.glueball.internal.store.Payload;

/**
 * The bins and the last field of one chain, which are stored after every round. Rounds are read one
 * by one, so a longer stored run does not change the result of a shorter one.
 */
public final class StoredChain {
  private final String name;
  private final PartStore store;
  private final int mostBins;
  private final UnaryOperator<Bin> migration;
  private List<Bin> bins = new ArrayList<>();
  private int rounds;

  /** The field after some rounds. It lags behind the bins while those come from the store. */
  private byte[] state = new byte[0];

  private int stateRounds;

  /**
   * Reads nothing yet. Neighbouring bins are joined when there are more than some number.
   *
   * @param migration gives the arrays of a stored bin their present names
   */
  public StoredChain(int number, PartStore store, int mostBins, UnaryOperator<Bin> migration) {
    name = "chain-" + number;
    this.store = store;
    this.mostBins = mostBins;
    this.migration = migration;
  }

  /** Tells whether a round is stored, without taking it. */
  public boolean canRead(int round) {
    return store.read(roundName(round)).isPresent();
  }

  /**
   * Tells whether it has some number of rounds, after taking the last from the store if it is
   * there. A chain that is running takes none: it would be that of another process, which may
   * measure other things.
   */
  public boolean has(int wanted) {
    boolean running = state.length > 0 && stateRounds == rounds;
    if (rounds < wanted && !running) {
      store.read(roundName(rounds)).ifPresent(part -> add(part.payload()));
    }
    return rounds >= wanted;
  }

  /**
   * Returns the round to run next, on the {@link #state}. If the field was lost, that repeats an
   * earlier one.
   */
  public int nextRound() {
    if (stateRounds < rounds) {
      store
          .read(name)
          .map(part -> part.payload().whole())
          .filter(bytes -> bytes.getInt(0) <= rounds && bytes.getInt(0) > stateRounds)
          .ifPresent(
              bytes -> {
                stateRounds = bytes.getInt();
                state = new byte[bytes.remaining()];
                bytes.get(state);
              });
    }
    return stateRounds;
  }

  /** Returns what the last round that was run returned. */
  public byte[] state() {
    return state;
  }

  /**
   * Takes the result of that round. Its bins are stored first, so that no field is ever ahead of
   * them.
   */
  public void accept(byte[] next) {
    state = next;
    if (stateRounds++ == rounds) {
      List<ByteBuffer> measured = List.of(ChainFormat.withoutField(next));
      store.merge(roundName(rounds), new Payload(measured), ChainFormat::union);
      add(new Payload(measured));
    }
    store.write(
        name,
        new Payload(
            List.of(
                Bytes.wrap(new byte[Integer.BYTES]).putInt(0, stateRounds),
                ByteBuffer.wrap(next))));
  }

  /** Returns the bins so far. */
  public List<Bin> bins() {
    return bins;
  }

  private void add(Payload round) {
    ChainFormat.bins(round).stream().map(migration).forEach(bins::add);
    long count = bins.stream().mapToLong(Bin::count).sum();
    bins = Bin.joined(bins, 2 * Integer.highestOneBit((int) (count / mostBins)));
    rounds++;
  }

  private String roundName(int round) {
    return name + "-round-" + round;
  }
}
