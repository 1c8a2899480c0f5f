package org.glueball.internal.table;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glueball.internal.basis.Basis;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.Payload;

/**
 * The part of a stored table that is not terms: its functions, and which patterns each shard
 * covers.
 *
 * @param fingerprint that of the {@link Basis}
 * @param firstState the first multiplet of which an excited state is made
 * @param bounds shard k covers the multiplets from bound k up to the next
 */
public record TableHead(
    long fingerprint, int firstState, int[] bounds, List<Multiplet> multiplets) {
  /** The bytes with which a shard begins: the fingerprint and its two bounds. */
  static final int LABEL = Long.BYTES + 2 * Integer.BYTES;

  /** Refuses shards that do not tile the basis. */
  public TableHead {
    if (bounds[0] != 1
        || bounds[bounds.length - 1] != multiplets.size()
        || IntStream.range(1, bounds.length).anyMatch(k -> bounds[k] <= bounds[k - 1])) {
      throw new IllegalStateException("the shards of a table do not tile its basis");
    }
  }

  /** Decodes a head. */
  public static TableHead read(Payload source) {
    long fingerprint = source.getLong();
    int firstState = source.getInt();
    int[] bounds = source.getInts();
    List<Multiplet> multiplets = new ArrayList<>();
    while (source.hasRemaining()) {
      multiplets.add(
          Multiplet.read(
              source,
              multiplets.isEmpty() ? 0 : multiplets.get(multiplets.size() - 1).endFunction()));
    }
    return new TableHead(fingerprint, firstState, bounds, multiplets);
  }

  /** Encodes this head. */
  public Payload toPayload() {
    Bytes bytes = new Bytes().putLong(fingerprint).putInt(firstState).putInts(bounds);
    multiplets.forEach(multiplet -> multiplet.write(bytes));
    return bytes.toPayload();
  }

  /** Returns the number of shards. */
  public int shards() {
    return bounds.length - 1;
  }

  /**
   * Returns the terms of a shard, if its label is that of this basis and of the range of this
   * number.
   */
  public Optional<List<Terms>> labelled(int shard, ByteBuffer bytes) {
    return bytes.remaining() >= LABEL
            && bytes.getLong() == fingerprint
            && bytes.getInt() == bounds[shard]
            && bytes.getInt() == bounds[shard + 1]
        ? Optional.of(Terms.ofSections(bytes))
        : Optional.empty();
  }

  /**
   * Returns the terms of a shard of format 1, which has no label, if they show the range of this
   * number. Such a shard holds all products whose later factor lies in one range, in the order of
   * that factor.
   */
  public Optional<List<Terms>> unlabelled(int shard, ByteBuffer bytes) {
    List<Terms> sections = Terms.ofSections(bytes);
    Multiplet first = multiplets.get(bounds[shard]);
    Multiplet last = multiplets.get(bounds[shard + 1] - 1);
    int least = sections.stream().mapToInt(terms -> terms.indices().get(2)).min().orElse(-1);
    int greatest =
        sections.stream()
            .mapToInt(terms -> terms.indices().get(3 * terms.size() - 1))
            .max()
            .orElse(-1);
    return least >= first.firstFunction()
            && least < first.endFunction()
            && greatest >= last.firstFunction()
            && greatest < last.endFunction()
        ? Optional.of(sections)
        : Optional.empty();
  }
}
