package org.glueball.launcher.plugin;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.glueball.engine.ShardRunner;
import org.glueball.launcher.job.BadInput;

/** Runs shards on a cluster. The Spark module provides it, when it is on the class path. */
public interface ClusterService {
  /**
   * Returns a runner that connects when it has work.
   *
   * @param jars the bundles that the executors need
   */
  ShardRunner runner(String master, List<Path> jars, Consumer<String> notices);

  /**
   * Returns the installed service.
   *
   * @throws BadInput with the way to get one
   */
  static ClusterService find() {
    return ServiceLoader.load(ClusterService.class, ClusterService.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "this installation has no Spark; run 'mvn -Pspark package' in the sources, and"
                        + " copy the folder solver/spark/target/spark into the installation, beside"
                        + " lib"));
  }
}
