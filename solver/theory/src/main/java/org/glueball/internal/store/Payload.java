package org.glueball.internal.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/**
 * Reads what {@link Bytes} wrote, from any number of buffers whose lengths are multiples of four.
 */
public final class Payload {
  private final List<ByteBuffer> chunks;
  private int chunk;
  private int position;

  /** Starts at the beginning of the first buffer. */
  public Payload(List<ByteBuffer> chunks) {
    this.chunks = chunks;
  }

  /** Reads an array. */
  public static Payload of(byte[] bytes) {
    return new Payload(List.of(ByteBuffer.wrap(bytes)));
  }

  /** Returns views of all the bytes, whatever has been read. */
  public List<ByteBuffer> chunks() {
    return chunks.stream()
        .map(buffer -> buffer.duplicate().order(ByteOrder.LITTLE_ENDIAN))
        .toList();
  }

  /** Returns the length. */
  public long size() {
    return chunks.stream().mapToLong(ByteBuffer::limit).sum();
  }

  /** Returns all the bytes as one buffer, without a copy if they are in one. */
  public ByteBuffer whole() {
    if (chunks.size() == 1) {
      return chunks().get(0);
    }
    ByteBuffer whole = Bytes.wrap(new byte[Math.toIntExact(size())]);
    chunks().forEach(whole::put);
    return whole.flip();
  }

  /** Tells whether there is more to read. */
  public boolean hasRemaining() {
    while (chunk < chunks.size() && position == chunks.get(chunk).limit()) {
      chunk++;
      position = 0;
    }
    return chunk < chunks.size();
  }

  /** Reads an int. */
  public int getInt() {
    if (!hasRemaining()) {
      throw new IllegalStateException("a stored part ends too early");
    }
    position += Integer.BYTES;
    return chunks.get(chunk).order(ByteOrder.LITTLE_ENDIAN).getInt(position - Integer.BYTES);
  }

  /** Reads a long. */
  public long getLong() {
    return Integer.toUnsignedLong(getInt()) | ((long) getInt() << 32);
  }

  /** Reads a double. */
  public double getDouble() {
    return Double.longBitsToDouble(getLong());
  }

  /** Reads a length and that many ints. */
  public int[] getInts() {
    int[] values = new int[getInt()];
    Arrays.setAll(values, k -> getInt());
    return values;
  }

  /** Reads a length and that many doubles. */
  public double[] getDoubles() {
    double[] values = new double[getInt()];
    Arrays.setAll(values, k -> getDouble());
    return values;
  }
}
