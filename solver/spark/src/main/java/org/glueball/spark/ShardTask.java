package org.glueball.spark;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkFiles;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.TraceAlgebra;
import org.glueball.engine.Elements;
import org.glueball.engine.TableBuild;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.launcher.plugin.Catalogue;
import org.glueball.launcher.plugin.Installed;
import org.glueball.launcher.plugin.PluginHost;
import org.jspecify.annotations.Nullable;

/**
 * What travels to an executor: the names of the plugins, of their bundles and of the table.
 *
 * <p>An executor starts Felix and sets up the basis and site tables with its first shard, and keeps
 * them for the rest.
 *
 * @param key the driver's key of the table, which the executor's plugins must reproduce
 */
record ShardTask(
    List<String> bundles,
    String group,
    String lattice,
    String truncation,
    int order,
    String elements,
    String key)
    implements org.apache.spark.api.java.function.Function<Integer, byte[]> {
  private static @Nullable PluginHost host;
  private static @Nullable TableBuild current;

  static ShardTask of(TableBuild build, List<String> bundles) {
    return new ShardTask(
        List.copyOf(bundles),
        build.theory().group().name(),
        build.theory().lattice().name(),
        build.truncation().kind().name(),
        build.truncation().order(),
        build.elements().name(),
        build.key());
  }

  @Override
  public byte[] call(Integer shard) {
    return buildFor(this).shard(shard);
  }

  private static synchronized TableBuild buildFor(ShardTask task) {
    if (current != null && current.key().equals(task.key)) {
      return current;
    }
    if (host != null) {
      host.close();
    }
    host =
        new PluginHost(task.bundles.stream().map(name -> Path.of(SparkFiles.get(name))).toList());
    Catalogue catalogue = host.catalogue();
    Theory theory =
        new Theory(
            (TraceAlgebra) catalogue.find(Installed.Kind.GROUP, task.group).plugin(),
            (LatticeSymmetry) catalogue.find(Installed.Kind.LATTICE, task.lattice).plugin());
    current =
        new TableBuild(
            theory,
            new Truncation(Truncation.Kind.valueOf(task.truncation), task.order),
            Elements.valueOf(task.elements));
    if (!current.key().equals(task.key)) {
      throw new IllegalStateException(
          "the plugins on this executor define another table than the driver's");
    }
    return current;
  }
}
