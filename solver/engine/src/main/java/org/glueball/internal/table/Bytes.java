package org.glueball.internal.table;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A growing buffer of little-endian numbers, the byte order of all stored data. */
public final class Bytes {
  private byte[] array = new byte[256];
  private ByteBuffer buffer = wrap(array);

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

  /** Reads what {@link #putInts} wrote. */
  public static int[] ints(ByteBuffer source) {
    int[] values = new int[source.getInt()];
    for (int k = 0; k < values.length; k++) {
      values[k] = source.getInt();
    }
    return values;
  }

  /** Reads what {@link #putDoubles} wrote. */
  public static double[] doubles(ByteBuffer source) {
    double[] values = new double[source.getInt()];
    for (int k = 0; k < values.length; k++) {
      values[k] = source.getDouble();
    }
    return values;
  }

  /** Appends an int. */
  public Bytes putInt(int value) {
    reserve(Integer.BYTES).putInt(value);
    return this;
  }

  /** Appends a double. */
  public Bytes putDouble(double value) {
    reserve(Double.BYTES).putDouble(value);
    return this;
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
  public int size() {
    return buffer.position();
  }

  /** Copies all that was written into a buffer. */
  public void copyTo(ByteBuffer target) {
    target.put(array, 0, size());
  }

  /** Returns all that was written. */
  public byte[] toArray() {
    return Arrays.copyOf(array, size());
  }

  private ByteBuffer reserve(int bytes) {
    if (buffer.remaining() < bytes) {
      array = Arrays.copyOf(array, Math.multiplyExact(2, array.length));
      buffer = wrap(array).position(size());
    }
    return buffer;
  }
}
