package org.glueball.spark;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.SparkFiles;
import org.glueball.engine.TableBuild;
import org.glueball.engine.Theory;
import org.glueball.launcher.host.PluginHost;
import org.glueball.launcher.host.PortableTheory;
import org.jspecify.annotations.Nullable;

/**
 * The plugins in an executor's process. It starts Felix once, and keeps what it has set up for one
 * theory.
 */
final class Executor {
  private static final int MOST_KEPT = 8;
  private static final Map<String, Object> KEPT = new HashMap<>();

  private static @Nullable PluginHost host;
  private static List<String> installed = List.of();

  private Executor() {}

  /**
   * Returns a table's or an ensemble's recipe, made from the driver's plugins.
   *
   * @param key the driver's key of it, which the executor's plugins must reproduce
   */
  static synchronized <T> T recipe(
      List<String> bundles,
      PortableTheory theory,
      String key,
      Class<T> type,
      Function<Theory, T> maker,
      Function<T, String> keyOf) {
    if (!KEPT.containsKey(key)) {
      if (host == null || !installed.equals(bundles)) {
        if (host != null) {
          host.close();
        }
        host = new PluginHost(bundles.stream().map(name -> Path.of(SparkFiles.get(name))).toList());
        installed = bundles;
      }
      T recipe = maker.apply(theory.in(host.catalogue()));
      if (!keyOf.apply(recipe).equals(key)) {
        throw new IllegalStateException(
            "the plugins on this executor define another theory than the driver's");
      }
      // A table's recipe holds its basis, which may be large.
      if (recipe instanceof TableBuild || KEPT.size() >= MOST_KEPT) {
        KEPT.clear();
      }
      KEPT.put(key, recipe);
    }
    return type.cast(requireNonNull(KEPT.get(key)));
  }
}
