package org.glueball.launcher.host;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.glueball.engine.ShardRunner;
import org.glueball.input.BadInput;
import org.glueball.theory.ChainRunner;

/**
 * Runs shards and Markov chains on a cluster. The Spark module provides it, when it is on the class
 * path.
 */
public interface ClusterService {
  /** A cluster that is connected when it first has work, and stays so until it is closed. */
  interface Session extends AutoCloseable {
    /** Hears, before any work, how much heap the job would take on this machine. */
    void expect(double heapBytes);

    /** Returns the place for the shards of tables. */
    ShardRunner shards();

    /** Returns the place for the chains of simulations. */
    ChainRunner chains();

    @Override
    void close();
  }

  /**
   * Prepares to use a master.
   *
   * @param jars the bundles that the executors need
   * @param plugins all that the theories may be made of
   */
  Session open(String master, List<Path> jars, List<Installed> plugins, Consumer<String> notices);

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
