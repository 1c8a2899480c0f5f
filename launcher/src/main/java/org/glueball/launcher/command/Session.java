package org.glueball.launcher.command;

import java.io.PrintWriter;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.Progress;
import org.glueball.engine.ShardRunner;
import org.glueball.engine.TableCache;
import org.glueball.launcher.host.Catalogue;
import org.glueball.launcher.host.ClusterService;
import org.glueball.launcher.host.Diagnosis;
import org.glueball.launcher.host.Installation;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.host.PluginHost;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.job.TimeBudget;
import org.glueball.launcher.option.MethodOptions;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.OutputOptions;
import org.glueball.launcher.option.SamplingOptions;
import org.glueball.method.SpectrumMethod;
import org.glueball.output.Json;
import org.glueball.result.Result;
import org.glueball.theory.ChainRunner;
import org.jspecify.annotations.Nullable;

/** What a running command has at hand. The plugins are started when they are first asked for. */
public final class Session implements AutoCloseable {
  private final Instant start = Instant.now();
  private final Options options;
  private final String operand;
  private final PrintWriter err;
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable PluginHost host;
  private @Nullable ProgressLog log;
  private Optional<ClusterService.Session> cluster = Optional.empty();

  public Session(Options options, String operand, PrintWriter err) {
    this.options = options;
    this.operand = operand;
    this.err = err;
  }

  public Options options() {
    return options;
  }

  /** Returns the word after the command's name, or nothing. */
  public String operand() {
    return operand;
  }

  /** Returns the stored work, unless nothing is to be stored. */
  public Optional<TableCache> cache() {
    return OutputOptions.cacheFolder(options).map(folder -> new TableCache(folder, this::warn));
  }

  public Catalogue catalogue() {
    if (host == null) {
      host = new PluginHost(Installation.plugins(options.get(OutputOptions.PLUGINS)));
    }
    return host.catalogue()
        .with(
            Json.list(
                MethodOptions.BUILT_IN,
                method -> Installed.builtIn(Installed.Kind.METHOD, method)));
  }

  /** Returns the diagnosis if a plugin caused an exception. */
  public Optional<Diagnosis> blame(Throwable thrown) {
    return host == null ? Optional.empty() : host.catalogue().blame(thrown);
  }

  /** Writes a line to stderr once, and keeps it for the JSON result. */
  public synchronized void warn(String message) {
    if (warnings.add(message)) {
      tell(message);
    }
  }

  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void tell(String message) {
    err.println("glueball: " + message);
  }

  /**
   * Runs some calculations with their cache, cluster and display of progress. Work that may be long
   * logs its progress to a file too.
   */
  Result withResources(
      List<Calculation> calculations, boolean logsProgress, Function<Resources, Result> work) {
    List<Installed> used =
        calculations.stream()
            .flatMap(one -> Stream.of(one.group(), one.lattice()))
            .distinct()
            .toList();
    cluster = options.get(OutputOptions.SPARK).map(master -> connect(master, used));
    int couplings = calculations.stream().mapToInt(one -> one.couplings().size()).sum();
    Optional<TimeBudget> time =
        options
            .get(SamplingOptions.TIME)
            .map(limit -> new TimeBudget(start.plus(limit), couplings));
    // A notebook is no terminal, but someone watches it.
    boolean logs = logsProgress || System.getenv("GLUEBALL_PROGRESS") != null;
    try (ProgressDisplay display = new ProgressDisplay(err);
        ProgressLog lines = new ProgressLog(err, logs && !isTerminal())) {
      log = lines;
      Progress both =
          (task, done, total) -> {
            display.report(task, done, total);
            lines.report(task, done, total);
          };
      BuildOptions build =
          BuildOptions.defaults()
              .reportingTo(isTerminal() ? both : lines)
              .runningOn(cluster.map(ClusterService.Session::shards).orElse(ShardRunner.LOCAL));
      ChainRunner chains = cluster.map(ClusterService.Session::chains).orElse(ChainRunner.LOCAL);
      return work.apply(
          new Resources(cache().map(build::with).orElse(build), chains, this::tell, time));
    } finally {
      cluster.ifPresent(ClusterService.Session::close);
    }
  }

  /** Tells the user of a job that will take long, and a cluster of the memory that it needs. */
  void expect(SpectrumMethod.Cost cost) {
    cluster.ifPresent(place -> place.expect(cost.heapBytes()));
    int threads =
        Math.min(options.get(OutputOptions.THREADS), Runtime.getRuntime().availableProcessors());
    double limit =
        options
            .get(SamplingOptions.TIME)
            .map(time -> (double) time.toSeconds())
            .orElse(Double.POSITIVE_INFINITY);
    Objects.requireNonNull(log).expect(cost.processorSeconds(), threads, limit);
  }

  private ClusterService.Session connect(String master, List<Installed> used) {
    return options.blaming(
        OutputOptions.SPARK,
        () -> ClusterService.find().open(master, catalogue().jars(), used, this::warn));
  }

  Result onOwnThreads(Supplier<Result> work) {
    ForkJoinPool pool = new ForkJoinPool(options.get(OutputOptions.THREADS));
    try {
      return CompletableFuture.supplyAsync(work, pool).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }

  /** Java cannot ask about stderr alone, so the start script does. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    String told = System.getProperty("glueball.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }

  @Override
  public void close() {
    if (host != null) {
      host.close();
    }
  }
}
