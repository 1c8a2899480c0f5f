package org.glueball.internal.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import org.glueball.theory.AtomicFile;

/**
 * One checksummed file; docs/tables.md gives the format.
 *
 * <p>It is mapped only on request and only once it is known to be sound, since Windows can neither
 * replace nor delete a mapped file.
 *
 * @param identity ties the file to its table and its name
 */
record PartFile(Path path, byte[] identity) {
  private static final byte[] MAGIC = "GLUEBALL".getBytes(StandardCharsets.US_ASCII);
  private static final int HEADER = 40;
  private static final int CHUNK = 1 << 20;

  PartStore.Part read(boolean mapped) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      ByteBuffer header = fill(channel, Bytes.wrap(new byte[HEADER]));
      long length = channel.size() - HEADER;
      check(header, length);
      CRC32C checksum = new CRC32C();
      List<ByteBuffer> chunks = new ArrayList<>();
      ByteBuffer chunk = ByteBuffer.allocate(0);
      for (long left = length; left > 0; left -= CHUNK) {
        chunk =
            fill(
                channel,
                mapped && chunk.capacity() > 0
                    ? chunk.clear()
                    : ByteBuffer.allocate((int) Math.min(left, CHUNK)));
        checksum.update(chunk.duplicate());
        chunks.add(chunk);
      }
      if (header.getInt(12) != (int) checksum.getValue()) {
        throw new IOException("its checksum is wrong");
      }
      return new PartStore.Part(header.getInt(8), mapped ? map(channel) : new Payload(chunks));
    }
  }

  Payload write(Payload payload, boolean mapped) throws IOException {
    CRC32C checksum = new CRC32C();
    payload.chunks().forEach(checksum::update);
    ByteBuffer header =
        Bytes.wrap(new byte[HEADER])
            .put(MAGIC)
            .putInt(PartStore.VERSION)
            .putInt((int) checksum.getValue())
            .putLong(payload.size())
            .put(identity)
            .flip();
    try (AtomicFile file = new AtomicFile(path)) {
      file.write(
              out -> {
                WritableByteChannel channel = Channels.newChannel(out);
                channel.write(header);
                for (ByteBuffer chunk : payload.chunks()) {
                  channel.write(chunk);
                }
              })
          .commit();
    }
    if (!mapped) {
      return payload;
    }
    try (FileChannel channel = FileChannel.open(path)) {
      // Another process may have put its own version there since.
      return fill(channel, ByteBuffer.allocate(HEADER)).equals(header.rewind())
          ? map(channel)
          : payload;
    }
  }

  private void check(ByteBuffer header, long length) throws IOException {
    if (length < 0 || !header.slice(0, MAGIC.length).equals(ByteBuffer.wrap(MAGIC))) {
      throw new IOException("it does not begin like a stored table");
    } else if (header.getInt(8) < 1 || header.getInt(8) > PartStore.VERSION) {
      throw new IOException("its format version " + header.getInt(8) + " is not known");
    } else if (!header.slice(24, 16).equals(ByteBuffer.wrap(identity))) {
      throw new IOException("it belongs to another table or part");
    } else if (header.getLong(16) != length) {
      throw new IOException("it is truncated or too long");
    }
  }

  private static ByteBuffer fill(FileChannel channel, ByteBuffer buffer) throws IOException {
    int read = 0;
    while (buffer.hasRemaining() && read >= 0) {
      read = channel.read(buffer);
    }
    return buffer.flip();
  }

  private static Payload map(FileChannel channel) throws IOException {
    return new Payload(
        List.of(channel.map(FileChannel.MapMode.READ_ONLY, HEADER, channel.size() - HEADER)));
  }
}
