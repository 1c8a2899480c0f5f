package org.glueball.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.glueball.engine.ShardRunner;
import org.glueball.launcher.command.Session;
import org.glueball.launcher.host.ClusterService;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.host.PortableTheory;
import org.glueball.theory.ChainRunner;
import org.jspecify.annotations.Nullable;

/** Offers Spark to the launcher. It loads no class of Spark until there is work. */
public final class SparkService implements ClusterService {
  @Override
  public Session open(
      String master, List<Path> jars, List<Installed> plugins, Consumer<String> notices) {
    return new SparkSession(Master.parse(master), jars, plugins, notices);
  }

  private static final class SparkSession implements Session {
    private final Master master;
    private final List<Path> jars;
    private final List<Installed> plugins;
    private final Consumer<String> notices;
    private @Nullable Connection connection;
    private double heapBytes;

    SparkSession(
        Master master, List<Path> jars, List<Installed> plugins, Consumer<String> notices) {
      this.master = master;
      this.jars = jars;
      this.plugins = plugins;
      this.notices = notices;
    }

    @Override
    public void expect(double bytes) {
      heapBytes = bytes;
    }

    @Override
    public ShardRunner shards() {
      return (build, shards, sink) -> {
        PortableTheory theory = PortableTheory.of(build.theory(), plugins);
        String key = build.key();
        stream(
            shards.stream()
                .map(
                    shard ->
                        new RemoteTask.Shard(
                            theory,
                            key,
                            build.truncation().kind(),
                            build.truncation().order(),
                            build.elements(),
                            build.distance(),
                            shard))
                .toList(),
            (number, bytes) -> sink.accept(shards.get(number), bytes),
            false);
      };
    }

    @Override
    public ChainRunner chains() {
      return new ChainRunner() {
        @Override
        public void run(List<Task> tasks, BiConsumer<Integer, byte[]> sink) {
          stream(
              tasks.stream()
                  .map(
                      task ->
                          new RemoteTask.Round(
                              PortableTheory.of(task.chains().theory(), plugins),
                              task.chains().key(),
                              task.chains().settings(),
                              task.chain(),
                              task.round(),
                              task.state(),
                              task.deadline()))
                  .toList(),
              sink,
              true);
        }

        @Override
        public int cores() {
          return connection(true).cores();
        }
      };
    }

    private void stream(
        List<? extends RemoteTask> tasks, BiConsumer<Integer, byte[]> sink, boolean chains) {
      new TaskStream(connection(chains), sink, notices).run(tasks);
    }

    private Connection connection(boolean forChains) {
      if (connection == null) {
        connection = new Connection(master, jars, new Settings(heapBytes, forChains));
      }
      return connection;
    }

    @Override
    public void close() {
      if (connection != null) {
        connection.close();
      }
    }
  }
}
