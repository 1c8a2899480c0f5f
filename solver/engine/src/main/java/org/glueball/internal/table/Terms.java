package org.glueball.internal.table;

import java.util.ArrayList;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Terms of the table that enter at one order of the truncation, on the heap or in a mapped file.
 *
 * <p>A term is three function numbers a, b, c and a value: 20 bytes. It adds {@code value (s_b f_c + s_c f_b)} to component a of {@code S_mu F_mu}. A run is 12 bytes: the end of a stretch of terms, and the elements that place their b and their c as seen from a.
 */
public record Terms(int order, ByteBuffer terms, ByteBuffer runs) {
  private static final int TERM = 20;
  private static final int RUN = 12;

  /** Splits a shard into its parts, without copying. */
  public static List<Terms> ofShard(ByteBuffer shard) {
    List<Terms> parts = new ArrayList<>();
    while (shard.hasRemaining()) {
      int order = shard.getInt();
      int terms = shard.getInt();
      int runs = shard.getInt();
      parts.add(new Terms(order, Bytes.take(shard, TERM * terms), Bytes.take(shard, RUN * runs)));
    }
    return parts;
  }

  /** Returns the number of terms. */
  public int size() {
    return terms.capacity() / TERM;
  }

  /** Returns the space taken. */
  public long bytes() {
    return (long) terms.capacity() + runs.capacity();
  }

  /** Returns the function to which a term adds. */
  public int a(int term) {
    return terms.getInt(TERM * term);
  }

  /** Returns a term's factor of lower number. */
  public int b(int term) {
    return terms.getInt(TERM * term + 4);
  }

  /** Returns a term's other factor. */
  public int c(int term) {
    return terms.getInt(TERM * term + 8);
  }

  /** Returns a term's value. */
  public double value(int term) {
    return terms.getDouble(TERM * term + 12);
  }

  /** Returns the number of runs. */
  public int runCount() {
    return runs.capacity() / RUN;
  }

  /** Returns the number of the first term after a run. */
  public int end(int run) {
    return runs.getInt(RUN * run);
  }

  /** Returns the element that places b. */
  public int placementOfB(int run) {
    return runs.getInt(RUN * run + 4);
  }

  /** Returns the element that places c. */
  public int placementOfC(int run) {
    return runs.getInt(RUN * run + 8);
  }

  /** Collects the terms of one shard. */
  static final class Writer {
    private record Part(Bytes terms, Bytes runs) {}

    private final SortedMap<Integer, Part> parts = new TreeMap<>();

    void add(Triple triple, Coefficients coefficients) {
      Part part = parts.computeIfAbsent(triple.order(), order -> new Part(new Bytes(), new Bytes()));
      double weight = triple.weight();
      for (int k = 0; k < coefficients.size(); k++) {
        part.terms().putInt(triple.a().firstFunction() + coefficients.a(k)).putInt(triple.b().firstFunction() + coefficients.b(k)).putInt(triple.c().firstFunction() + coefficients.c(k)).putDouble(weight * coefficients.value(k));
      }
      if (coefficients.size() > 0) {
        part.runs().putInt(part.terms().size() / TERM).putInt(triple.placementOfB()).putInt(triple.placementOfC());
      }
    }

    byte[] toShard() {
      ByteBuffer shard = Bytes.wrap(new byte[Math.toIntExact(parts.values().stream().mapToLong(part -> 12L + part.terms().size() + part.runs().size()).sum())]);
      parts.forEach((order, part) -> {
        shard.putInt(order).putInt(part.terms().size() / TERM).putInt(part.runs().size() / RUN);
        part.terms().copyTo(shard);
        part.runs().copyTo(shard);
      });
      return shard.array();
    }
  }
}
