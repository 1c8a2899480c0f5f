package org.glueball.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.glueball.input.BadInput;
import org.glueball.launcher.host.Installation;

/** A Spark context to which the program's classes and the user's bundles have been sent. */
final class Connection implements AutoCloseable {
  private static final int START_SECONDS = 40;
  private static final int STOP_SECONDS = 10;

  private int cores;
  private final Master master;
  private final JavaSparkContext context;
  private final Path staging;
  private final List<String> bundles = new ArrayList<>();

  Connection(Master master, List<Path> jars, Settings settings) {
    this.master = master;
    if (!master.answers()) {
      throw master.failure("cannot be reached");
    }
    context = start(master, settings);
    try {
      staging = Files.createTempDirectory("glueball-spark");
      // Spark knows files by name alone, and jars from different folders may share one.
      for (Path jar : jars) {
        bundles.add("bundle-" + bundles.size() + ".jar");
        context.addFile(
            Files.copy(jar, staging.resolve(bundles.get(bundles.size() - 1))).toString());
      }
    } catch (IOException e) {
      context.stop();
      throw new BadInput("--spark: cannot stage the bundles: " + e);
    }
  }

  private static JavaSparkContext start(Master master, Settings settings) {
    SparkConf conf = settings.addTo(new SparkConf().setMaster(master.url()));
    if (master.isLocal()) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
    }
    if (!master.url().startsWith("local") && !conf.contains("spark.jars")) {
      conf.setJars(
          Stream.concat(
                  Installation.libraries().stream(),
                  Stream.of(Installation.jarOf(Connection.class)))
              .map(jar -> jar.toUri().toString())
              .toArray(String[]::new));
    }
    CompletableFuture<JavaSparkContext> context =
        CompletableFuture.supplyAsync(() -> new JavaSparkContext(conf), Connection::inBackground);
    try {
      // Other cluster managers may queue an application for long.
      return (master.endpoints().isEmpty()
              ? context
              : context.orTimeout(START_SECONDS, TimeUnit.SECONDS))
          .join();
    } catch (CompletionException e) {
      throw master.failure(
          e.getCause() instanceof TimeoutException
              ? "did not accept the job within " + START_SECONDS + " s"
              : "could not be used: " + firstLine(e));
    }
  }

  static String firstLine(Exception wrapper) {
    return String.valueOf(wrapper.getCause()).lines().findFirst().orElse("");
  }

  /**
   * The cores of the executors. Those of a cluster register one by one, so the first call waits for
   * them.
   */
  int cores() {
    if (cores == 0 && !master.url().startsWith("local")) {
      Instant end = Instant.now().plusSeconds(START_SECONDS);
      for (int before = 0;
          Instant.now().isBefore(end) && (before <= 1 || before != executors()); ) {
        before = executors();
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(before <= 1 ? 1 : 3));
      }
    }
    cores = cores > 0 ? cores : context.defaultParallelism();
    return cores;
  }

  /** The driver counts itself among them. */
  int executors() {
    return context.sc().statusTracker().getExecutorInfos().length;
  }

  Master master() {
    return master;
  }

  JavaSparkContext context() {
    return context;
  }

  /** The names under which executors find the bundles. */
  List<String> bundles() {
    return bundles;
  }

  @Override
  public void close() {
    // Stopping waits for the master, which may be gone.
    CompletableFuture.runAsync(context::stop, Connection::inBackground)
        .completeOnTimeout(null, STOP_SECONDS, TimeUnit.SECONDS)
        .join();
    bundles.forEach(name -> staging.resolve(name).toFile().delete());
    staging.toFile().delete();
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "glueball-spark");
    thread.setContextClassLoader(Connection.class.getClassLoader());
    thread.setDaemon(true);
    thread.start();
  }
}
