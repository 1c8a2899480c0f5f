package org.glueball.launcher.manage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.glueball.engine.TableCache;
import org.glueball.input.BadInput;
import org.glueball.input.Names;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.result.Result;
import org.glueball.theory.FileTrouble;
import org.glueball.theory.Numerals;

/** The stored tables, or those that were just removed. */
record CacheListing(Path folder, List<TableCache.Entry> entries, boolean cleared)
    implements Result {

  /** Carries out "list", which is the default, or "clear". */
  static CacheListing of(TableCache cache, String action) {
    boolean clear =
        !action.isEmpty()
            && Names.choose("action", action, List.of("list", "clear"), name -> name)
                .equals("clear");
    try {
      List<TableCache.Entry> entries = cache.list();
      for (TableCache.Entry entry : clear ? entries : List.<TableCache.Entry>of()) {
        cache.remove(entry);
      }
      return new CacheListing(cache.folder(), entries, clear);
    } catch (IOException e) {
      throw new BadInput(
          "cannot " + (clear ? "clear " : "list ") + cache.folder() + ": " + FileTrouble.of(e));
    }
  }

  @Override
  public JsonObject json() {
    return Json.object("folder", folder)
        .with("cleared", cleared)
        .with(
            "tables",
            entries.stream()
                .map(
                    entry ->
                        Json.object("table", entry.description())
                            .with("key", entry.key())
                            .with("storedShards", entry.storedShards())
                            .with("shards", entry.shards())
                            .with("bytes", entry.bytes()))
                .toList());
  }

  @Override
  public Grid grid() {
    Grid grid = new Grid("table", "key", "storedShards", "shards", "bytes");
    entries.forEach(
        entry ->
            grid.add(
                entry.description(),
                entry.key(),
                entry.storedShards(),
                entry.shards(),
                entry.bytes()));
    return grid;
  }

  @Override
  public Sheet sheet() {
    Grid grid = new Grid("table", "shards", "size", "key");
    entries.forEach(
        entry ->
            grid.add(
                entry.description(),
                entry.storedShards() + "/" + entry.shards(),
                Numerals.bytes((double) entry.bytes()),
                entry.key()));
    return new Sheet()
        .table("", grid)
        .line(
            entries.size()
                + (entries.size() == 1 ? " table, " : " tables, ")
                + Numerals.bytes((double) entries.stream().mapToLong(TableCache.Entry::bytes).sum())
                + (cleared ? ", removed from " : ", in ")
                + folder);
  }
}
