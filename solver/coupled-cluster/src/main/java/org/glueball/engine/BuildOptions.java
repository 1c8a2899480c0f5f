package org.glueball.engine;

import java.util.Optional;
import org.glueball.theory.RunContext;
import org.jspecify.annotations.Nullable;

/** How a table is built: by which route, where its shards run, and where they are kept. */
public final class BuildOptions implements RunContext {
  private final Elements elements;
  private final @Nullable TableCache cache;
  private final ShardRunner runner;
  private final Progress progress;

  private BuildOptions(
      Elements elements, @Nullable TableCache cache, ShardRunner runner, Progress progress) {
    this.elements = elements;
    this.cache = cache;
    this.runner = runner;
    this.progress = progress;
  }

  /** Returns options for a build by sites, on local threads, that stores nothing. */
  public static BuildOptions defaults() {
    return new BuildOptions(Elements.SITES, null, ShardRunner.LOCAL, Progress.NONE);
  }

  /** Chooses the route to the matrix elements. */
  public BuildOptions with(Elements route) {
    return new BuildOptions(route, cache, runner, progress);
  }

  /** Reads and keeps shards in a cache. */
  public BuildOptions with(TableCache folder) {
    return new BuildOptions(elements, folder, runner, progress);
  }

  /** Runs the shards elsewhere. */
  public BuildOptions runningOn(ShardRunner place) {
    return new BuildOptions(elements, cache, place, progress);
  }

  /** Reports finished shards. */
  public BuildOptions reportingTo(Progress listener) {
    return new BuildOptions(elements, cache, runner, listener);
  }

  /** Returns the route to the matrix elements. */
  public Elements elements() {
    return elements;
  }

  @Override
  public Optional<TableCache> cache() {
    return Optional.ofNullable(cache);
  }

  ShardRunner runner() {
    return runner;
  }

  @Override
  public Progress progress() {
    return progress;
  }
}
