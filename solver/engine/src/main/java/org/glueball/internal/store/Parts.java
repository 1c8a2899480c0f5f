package org.glueball.internal.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.glueball.internal.table.Bytes;

/** Named pieces of bytes that belong to one table. */
public interface Parts {
  /** Keeps nothing. */
  Parts NONE =
      new Parts() {
        @Override
        public Optional<ByteBuffer> read(String name) {
          return Optional.empty();
        }

        @Override
        public ByteBuffer write(String name, byte[] bytes) {
          return Bytes.wrap(bytes);
        }
      };

  /** Returns a part if it is there and sound. */
  Optional<ByteBuffer> read(String name);

  /** Keeps a part if that is possible, and returns its bytes, off the heap if they were kept. */
  ByteBuffer write(String name, byte[] bytes);

  /** Returns the first 128 bits of a text's SHA-256, in hexadecimal. */
  static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)),
              0,
              16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
