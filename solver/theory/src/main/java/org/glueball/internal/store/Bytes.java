package org.glueball.internal.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A growing sequence of little-endian numbers, the byte order of all stored data. It is kept in
 * chunks, so that no limit on the size of an array is a limit on its length.
 */
public final class Bytes {
  private static final int LARGEST_CHUNK = 1 << 24;

  private final List<ByteBuffer> full = new ArrayList<>();
  private ByteBuffer current = wrap(new byte[256]);
  private long before;

  /** Returns a little-endian view of an array. */
  public static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the next bytes of a buffer as a buffer of their own, and moves past them. */
  public static ByteBuffer take(ByteBuffer source, int length) {
    ByteBuffer part = source.slice(source.position(), length).order(ByteOrder.LITTLE_ENDIAN);
    source.position(source.position() + length);
    return part;
  }

  /** Appends an int. */
  public Bytes putInt(int value) {
    if (!current.hasRemaining()) {
      before += current.position();
      full.add(current.flip());
      current = wrap(new byte[Math.min(LARGEST_CHUNK, 2 * current.capacity())]);
    }
    current.putInt(value);
    return this;
  }

  /** Appends a long. */
  public Bytes putLong(long value) {
    return putInt((int) value).putInt((int) (value >> 32));
  }

  /** Appends a double. */
  public Bytes putDouble(double value) {
    return putLong(Double.doubleToRawLongBits(value));
  }

  /** Appends a length and that many ints. */
  public Bytes putInts(int[] values) {
    putInt(values.length);
    for (int value : values) {
      putInt(value);
    }
    return this;
  }

  /** Appends a length and that many doubles. */
  public Bytes putDoubles(double[] values) {
    putInt(values.length);
    for (double value : values) {
      putDouble(value);
    }
    return this;
  }

  /** Returns the number of bytes written. */
  public long size() {
    return before + current.position();
  }

  /** Returns all that was written, ready to be read. */
  public Payload toPayload() {
    return new Payload(
        Stream.concat(full.stream(), Stream.of(current.slice(0, current.position()))).toList());
  }

  /** Appends bytes whose number is a multiple of four. */
  public Bytes putAll(Payload payload) {
    while (payload.hasRemaining()) {
      putInt(payload.getInt());
    }
    return this;
  }

  /** Returns all that was written as one array. */
  public byte[] toArray() {
    byte[] array = new byte[Math.toIntExact(size())];
    toPayload().whole().get(array);
    return array;
  }
}
