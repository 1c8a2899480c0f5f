package org.glueball.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.glueball.engine.ShardRunner;
import org.glueball.launcher.plugin.ClusterService;

/** Offers Spark to the launcher. It loads no class of Spark until there is work. */
public final class SparkService implements ClusterService {
  @Override
  public ShardRunner runner(String master, List<Path> jars, Consumer<String> notices) {
    Master address = Master.parse(master);
    return (build, shards, sink) -> {
      try (Connection connection = new Connection(address, jars)) {
        new ShardJobs(connection, build, sink, notices).run(shards);
      }
    };
  }
}
