package org.glueball.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.glueball.internal.store.TableFolder;

/**
 * A folder of stored tables that processes may share. Trouble with it costs only the caching: a
 * damaged file is rebuilt, and what cannot be written stays in memory.
 */
public final class TableCache {
  private final Path folder;
  private final Consumer<String> warnings;

  /**
   * A stored table.
   *
   * @param shards how many it has when complete; 0 if its description is lost
   */
  public record Entry(String key, String description, int storedShards, int shards, long bytes) {}

  /** Uses a folder, which is made when first written to; warnings go to a listener. */
  public TableCache(Path folder, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
  }

  /** Returns the folder. */
  public Path folder() {
    return folder;
  }

  /** Returns the listener that hears of trouble with the folder. */
  public Consumer<String> warnings() {
    return warnings;
  }

  /** Returns the stored tables, complete or not, by description. */
  public List<Entry> list() throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (String key : keys()) {
      entries.add(entry(key));
    }
    entries.sort(Comparator.comparing(Entry::description).thenComparing(Entry::key));
    return entries;
  }

  /** Tells whether the file of every shard of a table is there; their contents are not read. */
  public boolean holds(String key) {
    try {
      Entry entry = entry(key);
      return entry.shards() > 0 && entry.storedShards() == entry.shards();
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Deletes one stored table with its finished points. Files of other origin are left alone. */
  public void remove(Entry entry) throws IOException {
    if (keys().contains(entry.key())) {
      parts(entry.key()).delete();
    }
  }

  /** Returns the files of one key, for the built-in methods. */
  public TableFolder parts(String key) {
    return new TableFolder(folder.resolve(key), warnings);
  }

  private Entry entry(String key) throws IOException {
    // A lost description is reported by the build, which also writes it again.
    TableFolder parts = new TableFolder(folder.resolve(key), warning -> {});
    String[] about =
        parts
            .read(TableFolder.ABOUT)
            .map(part -> StandardCharsets.UTF_8.decode(part.payload().whole()).toString())
            .orElse("0 unknown")
            .split(" ", 2);
    int shards = Integer.parseInt(about[0]);
    return new Entry(key, about[1], parts.storedShards(shards), shards, parts.bytes());
  }

  private List<String> keys() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(Files::isDirectory)
          .map(child -> child.getFileName().toString())
          .filter(name -> name.matches("[0-9a-f]{32}"))
          .toList();
    }
  }
}
