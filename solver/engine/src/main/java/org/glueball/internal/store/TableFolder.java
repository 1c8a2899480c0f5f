package org.glueball.internal.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.glueball.internal.table.Bytes;

/**
 * The files of one stored table, read memory-mapped; docs/tables.md gives the format.
 *
 * <p>A file is written under a temporary name and renamed, so a reader sees all of it or nothing.
 * Two writers of one part write the same bytes, so they need no lock.
 */
public final class TableFolder implements Parts {
  /** The part with the number of shards and a description. */
  public static final String ABOUT = "about";

  /** The part with the functions. */
  public static final String HEAD = "head";

  private static final int VERSION = 1;
  private static final byte[] MAGIC = "GLUEBALL".getBytes(StandardCharsets.US_ASCII);
  private static final int HEADER = 40;
  private static final Duration ABANDONED = Duration.ofHours(1);

  private final Path folder;
  private final Consumer<String> warnings;
  private final AtomicBoolean unwritable = new AtomicBoolean();

  /** Uses a folder whose name is the table's key. */
  public TableFolder(Path folder, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
  }

  /** Returns the name of a shard's part. */
  public static String shard(int number) {
    return "shard-" + number;
  }

  @Override
  public Optional<ByteBuffer> read(String name) {
    if (!Files.exists(file(name))) {
      return Optional.empty();
    }
    try {
      ByteBuffer file = map(file(name));
      check(name, file);
      return Optional.of(payload(file));
    } catch (IOException e) {
      warnings.accept(file(name) + " is not used and will be rebuilt: " + e.getMessage());
      return Optional.empty();
    }
  }

  @Override
  public ByteBuffer write(String name, byte[] bytes) {
    if (!unwritable.get()) {
      try {
        return payload(store(name, bytes));
      } catch (IOException e) {
        if (!unwritable.getAndSet(true)) {
          warnings.accept("cannot write to " + folder + ", so the rest stays in memory: " + e);
        }
      }
    }
    return Bytes.wrap(bytes);
  }

  private ByteBuffer store(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder);
    Path temporary = folder.resolve(name + "." + UUID.randomUUID() + ".tmp");
    try {
      try (OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW)) {
        out.write(
            Bytes.wrap(new byte[HEADER])
                .put(MAGIC)
                .putInt(VERSION)
                .putInt(checksum(Bytes.wrap(bytes)))
                .putLong(bytes.length)
                .put(identity(name))
                .array());
        out.write(bytes);
      }
      Files.move(temporary, file(name), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
    if (name.equals(shard(0))) {
      removeAbandoned();
    }
    return map(file(name));
  }

  /** A killed writer leaves its temporary file behind. */
  private void removeAbandoned() throws IOException {
    for (Path file : files()) {
      if (file.toString().endsWith(".tmp")
          && file.toFile().lastModified() < Instant.now().minus(ABANDONED).toEpochMilli()) {
        Files.deleteIfExists(file);
      }
    }
  }

  private void check(String name, ByteBuffer file) throws IOException {
    if (file.capacity() < HEADER || !file.slice(0, MAGIC.length).equals(ByteBuffer.wrap(MAGIC))) {
      throw new IOException("it does not begin like a stored table");
    } else if (file.getInt(8) != VERSION) {
      throw new IOException("its format version " + file.getInt(8) + " is not known");
    } else if (!file.slice(24, 16).equals(ByteBuffer.wrap(identity(name)))) {
      throw new IOException("it belongs to another table or part");
    } else if (file.getLong(16) != file.capacity() - HEADER) {
      throw new IOException("it is truncated or too long");
    } else if (file.getInt(12) != checksum(payload(file))) {
      throw new IOException("its checksum is wrong");
    }
  }

  /** Returns the number of shard files. */
  public int storedShards() throws IOException {
    return (int)
        files().stream()
            .filter(file -> file.getFileName().toString().matches("shard-\\d+\\.part"))
            .count();
  }

  /** Returns the size of all files. */
  public long bytes() throws IOException {
    return files().stream().mapToLong(file -> file.toFile().length()).sum();
  }

  /** Deletes the table's files, and the folder if nothing else is in it. */
  public void delete() throws IOException {
    for (Path file : files()) {
      Files.deleteIfExists(file);
    }
    try (Stream<Path> rest = Files.list(folder)) {
      if (rest.findAny().isEmpty()) {
        Files.delete(folder);
      }
    }
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(file -> file.toString().endsWith(".part") || file.toString().endsWith(".tmp"))
          .toList();
    }
  }

  private Path file(String name) {
    return folder.resolve(name + ".part");
  }

  private byte[] identity(String name) {
    return HexFormat.of().parseHex(Parts.digest(folder.getFileName() + "/" + name));
  }

  private static ByteBuffer map(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      return channel
          .map(FileChannel.MapMode.READ_ONLY, 0, Math.min(channel.size(), Integer.MAX_VALUE))
          .order(ByteOrder.LITTLE_ENDIAN);
    }
  }

  private static ByteBuffer payload(ByteBuffer file) {
    return file.slice(HEADER, file.capacity() - HEADER).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int checksum(ByteBuffer payload) {
    CRC32C checksum = new CRC32C();
    checksum.update(payload);
    return (int) checksum.getValue();
  }
}
