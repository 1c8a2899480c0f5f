package org.glueball.internal.chain;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glueball.internal.action.GaugeField;
import org.glueball.internal.statistics.Bin;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.Payload;

/** The bytes of one round: its bins, then the field. docs/tables.md gives the format. */
public final class ChainFormat {
  /** The version of the format and of the updates, which is part of every key. */
  public static final int VERSION = 5;

  /** The version of release 1.2.0, whose bytes have the same layout. */
  public static final int EARLIER_VERSION = 4;

  private static final int HEADER = 2 * Integer.BYTES;

  private ChainFormat() {}

  static byte[] write(List<Bin> bins, GaugeField field) {
    Bytes measured = encoded(bins);
    byte[] bytes = new byte[Math.toIntExact(HEADER + measured.size() + field.bytes())];
    field.write(withHeader(measured, bytes).asFloatBuffer());
    return bytes;
  }

  /** Returns a round without its field, with the arrays that either of two runs of it measured. */
  static Payload union(Payload one, Payload other) {
    List<Bin> more = bins(other);
    List<Bin> both = new ArrayList<>();
    for (Bin bin : bins(one)) {
      SortedMap<String, double[]> sums = new TreeMap<>(more.get(both.size()).sums());
      sums.putAll(bin.sums());
      both.add(new Bin(bin.count(), sums, bin.history()));
    }
    Bytes measured = encoded(both);
    return new Payload(
        List.of(withHeader(measured, new byte[Math.toIntExact(HEADER + measured.size())]).flip()));
  }

  private static Bytes encoded(List<Bin> bins) {
    Bytes measured = new Bytes().putInt(bins.size());
    for (Bin bin : bins) {
      measured.putInt(bin.count()).putInt(bin.sums().size());
      bin.sums()
          .forEach((name, sums) -> measured.putInts(name.codePoints().toArray()).putDoubles(sums));
      measured.putInt(bin.history().size());
      bin.history()
          .forEach(history -> measured.putDoubles(history.means()).putDouble(history.squares()));
    }
    return measured;
  }

  private static ByteBuffer withHeader(Bytes measured, byte[] bytes) {
    ByteBuffer buffer = Bytes.wrap(bytes).putInt(VERSION).putInt((int) measured.size());
    measured.toPayload().chunks().forEach(buffer::put);
    return buffer;
  }

  /** Returns the start of a round's bytes, which is all that {@link #bins} needs. */
  static ByteBuffer withoutField(byte[] state) {
    return ByteBuffer.wrap(state, 0, HEADER + Bytes.wrap(state).getInt(Integer.BYTES)).slice();
  }

  /** Returns the field of a round. */
  public static FloatBuffer field(byte[] state) {
    return Bytes.wrap(state).position(withoutField(state).limit()).asFloatBuffer();
  }

  static List<Bin> bins(Payload round) {
    int version = round.getInt();
    if (version != VERSION && version != EARLIER_VERSION) {
      throw new IllegalStateException("a chain of version " + version + " has the key of another");
    }
    round.getInt();
    List<Bin> bins = new ArrayList<>();
    for (int left = round.getInt(); left > 0; left--) {
      int count = round.getInt();
      SortedMap<String, double[]> sums = new TreeMap<>();
      for (int arrays = round.getInt(); arrays > 0; arrays--) {
        int[] name = round.getInts();
        sums.put(new String(name, 0, name.length), round.getDoubles());
      }
      List<Bin.History> history = new ArrayList<>();
      for (int modes = round.getInt(); modes > 0; modes--) {
        history.add(new Bin.History(round.getDoubles(), round.getDouble()));
      }
      bins.add(new Bin(count, sums, history));
    }
    return bins;
  }
}
