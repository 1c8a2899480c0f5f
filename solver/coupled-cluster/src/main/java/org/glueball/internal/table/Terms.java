package org.glueball.internal.table;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glueball.internal.invariant.Coefficients;
import org.glueball.internal.store.Bytes;

/**
 * Terms of the table that enter at one order of the truncation, on the heap or in a mapped file.
 *
 * <p>A term is three function numbers a, b, c and a value. It adds {@code value (s_b f_c + s_c
 * f_b)} to component a of {@code S_mu F_mu}. A run is three ints: the end of a stretch of terms,
 * and the elements that place their b and their c as seen from a.
 */
public record Terms(int order, DoubleBuffer values, IntBuffer indices, IntBuffer runs) {
  private static final int TRIPLE = 3 * Integer.BYTES;

  /** Splits what follows a shard's label into its sections, without copying. */
  static List<Terms> ofSections(ByteBuffer shard) {
    List<Terms> parts = new ArrayList<>();
    while (shard.hasRemaining()) {
      int order = shard.getInt();
      int terms = shard.getInt();
      int runs = shard.getInt();
      parts.add(
          new Terms(
              order,
              Bytes.take(shard, Double.BYTES * terms).asDoubleBuffer(),
              Bytes.take(shard, TRIPLE * terms).asIntBuffer(),
              Bytes.take(shard, TRIPLE * runs).asIntBuffer()));
    }
    return parts;
  }

  /** Returns the number of terms. */
  public int size() {
    return values.capacity();
  }

  /** Returns the space taken. */
  public long bytes() {
    return (long) Double.BYTES * size()
        + (long) Integer.BYTES * (indices.capacity() + runs.capacity());
  }

  /** Collects the terms of one shard. */
  static final class Writer {
    private record Part(Bytes values, Bytes indices, Bytes runs) {}

    private final SortedMap<Integer, Part> parts = new TreeMap<>();

    void add(Triple triple, Coefficients coefficients) {
      if (coefficients.size() == 0) {
        return;
      }
      Part part =
          parts.computeIfAbsent(
              triple.order(), order -> new Part(new Bytes(), new Bytes(), new Bytes()));
      double weight = triple.weight();
      for (int k = 0; k < coefficients.size(); k++) {
        part.values().putDouble(weight * coefficients.value(k));
        part.indices()
            .putInt(triple.a().orbit().firstFunction() + coefficients.a(k))
            .putInt(triple.b().orbit().firstFunction() + coefficients.b(k))
            .putInt(triple.c().orbit().firstFunction() + coefficients.c(k));
      }
      part.runs()
          .putInt((int) (part.indices().size() / TRIPLE))
          .putInt(triple.placementOfB())
          .putInt(triple.placementOfC());
    }

    byte[] toShard(long fingerprint, int from, int to) {
      long length = TableHead.LABEL;
      for (Part part : parts.values()) {
        length += (long) TRIPLE + part.values().size() + part.indices().size() + part.runs().size();
      }
      byte[] bytes = new byte[Math.toIntExact(length)];
      ByteBuffer shard = Bytes.wrap(bytes).putLong(fingerprint).putInt(from).putInt(to);
      parts.forEach(
          (order, part) -> {
            shard
                .putInt(order)
                .putInt((int) (part.indices().size() / TRIPLE))
                .putInt((int) (part.runs().size() / TRIPLE));
            Stream.of(part.values(), part.indices(), part.runs())
                .forEach(section -> section.toPayload().chunks().forEach(shard::put));
          });
      return bytes;
    }
  }
}
