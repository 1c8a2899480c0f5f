package org.glueball.internal.table;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The part of a stored table that is not terms: its functions, and how many shards follow. */
public record TableHead(int shards, List<Multiplet> multiplets) {
  /** Decodes a head. */
  public static TableHead read(ByteBuffer source) {
    int shards = source.getInt();
    List<Multiplet> multiplets = new ArrayList<>();
    while (source.hasRemaining()) {
      multiplets.add(
          Multiplet.read(
              source,
              multiplets.isEmpty() ? 0 : multiplets.get(multiplets.size() - 1).endFunction()));
    }
    return new TableHead(shards, multiplets);
  }

  /** Encodes this head. */
  public byte[] toBytes() {
    Bytes bytes = new Bytes().putInt(shards);
    multiplets.forEach(multiplet -> multiplet.write(bytes));
    return bytes.toArray();
  }
}
