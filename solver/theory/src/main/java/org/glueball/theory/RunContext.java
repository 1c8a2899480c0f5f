package org.glueball.theory;

import java.util.Optional;
import org.glueball.engine.Progress;
import org.glueball.engine.TableCache;

/** Where long work is kept, and who hears how far it has come. */
public interface RunContext {
  /** Keeps nothing, and tells no one. */
  RunContext NONE = new Plain(Optional.empty(), Progress.NONE);

  /** Returns the cache, if there is one. */
  Optional<TableCache> cache();

  /** Returns the listener for progress. */
  Progress progress();

  /** A context of just these two. */
  record Plain(Optional<TableCache> cache, Progress progress) implements RunContext {}
}
