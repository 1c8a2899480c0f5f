package org.glueball.internal.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.glueball.theory.FileTrouble;

/**
 * The files of one stored table or simulation. Shards are read memory-mapped, and all else onto the
 * heap. Two writers of one shard write the same bytes, so they need no lock.
 */
public final class TableFolder implements PartStore {
  /** The part with the number of shards and a description. */
  public static final String ABOUT = "about";

  /** The part with the functions. */
  public static final String HEAD = "head";

  private static final String SHARD = "shard-";
  private static final String LOCK = "merging.lock";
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
    return SHARD + number;
  }

  /** Writes the description that lists of the cache show, unless it is there. */
  public static void describe(PartStore store, int pieces, String description) {
    String count = pieces + " ";
    if (store
        .read(ABOUT)
        .filter(
            part ->
                StandardCharsets.UTF_8.decode(part.payload().whole()).toString().startsWith(count))
        .isEmpty()) {
      store.write(ABOUT, Payload.of((count + description).getBytes(StandardCharsets.UTF_8)));
    }
  }

  @Override
  public Optional<Part> read(String name) {
    try {
      return Files.exists(file(name).path())
          ? Optional.of(file(name).read(name.startsWith(SHARD)))
          : Optional.empty();
    } catch (IOException e) {
      reject(name, FileTrouble.of(e));
      return Optional.empty();
    }
  }

  @Override
  public void reject(String name, String reason) {
    warnings.accept(file(name).path() + " is not used and will be rebuilt: " + reason);
  }

  @Override
  public Payload write(String name, Payload payload) {
    if (!unwritable.get()) {
      try {
        Files.createDirectories(folder);
        if (name.equals(shard(0)) || name.equals(ABOUT)) {
          removeAbandoned();
        }
        return file(name).write(payload, name.startsWith(SHARD));
      } catch (IOException e) {
        giveUpWriting(e);
      }
    }
    return payload;
  }

  @Override
  public void merge(String name, Payload payload, BinaryOperator<Payload> storedAndNew) {
    // A lock on a file keeps out other processes, but not the threads of this one.
    synchronized (TableFolder.class) {
      try (FileChannel lock =
          FileChannel.open(
              Files.createDirectories(folder).resolve(LOCK),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE)) {
        lock.lock();
        PartStore.super.merge(name, payload, storedAndNew);
      } catch (IOException e) {
        giveUpWriting(e);
      }
    }
  }

  private void giveUpWriting(IOException trouble) {
    if (!unwritable.getAndSet(true)) {
      warnings.accept(
          "cannot write to "
              + folder
              + ", so the rest stays in memory: "
              + FileTrouble.of(trouble));
    }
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

  /** Returns how many of the first shards, or of the first chains of a simulation, have a file. */
  public int storedShards(int shards) throws IOException {
    return (int)
        files().stream()
            .map(file -> file.getFileName().toString())
            .filter(
                name ->
                    name.matches("(shard|chain)-\\d{1,9}\\.part")
                        && (shards == 0 || Integer.parseInt(name.replaceAll("\\D", "")) < shards))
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
          .filter(
              file ->
                  file.toString().endsWith(".part")
                      || file.toString().endsWith(".tmp")
                      || file.endsWith(LOCK))
          .toList();
    }
  }

  private PartFile file(String name) {
    return new PartFile(
        folder.resolve(name + ".part"),
        HexFormat.of().parseHex(StorageKey.digest(folder.getFileName() + "/" + name)));
  }
}
