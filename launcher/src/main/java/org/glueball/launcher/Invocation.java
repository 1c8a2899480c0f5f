package org.glueball.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.glueball.api.Refusal;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.Progress;
import org.glueball.engine.ShardRunner;
import org.glueball.engine.TableCache;
import org.glueball.input.BadInput;
import org.glueball.input.FileNames;
import org.glueball.launcher.cache.CacheListing;
import org.glueball.launcher.host.Catalogue;
import org.glueball.launcher.host.ClusterService;
import org.glueball.launcher.host.Diagnosis;
import org.glueball.launcher.host.Installation;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.host.PluginHost;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Combinations;
import org.glueball.launcher.job.Command;
import org.glueball.launcher.job.Environment;
import org.glueball.launcher.job.Job;
import org.glueball.launcher.job.JobFile;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.job.Options;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.job.TimeBudget;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Npz;
import org.glueball.launcher.output.OutputFile;
import org.glueball.launcher.output.ProgressDisplay;
import org.glueball.launcher.output.ProgressLog;
import org.glueball.launcher.plugins.PluginListing;
import org.glueball.launcher.report.Page;
import org.glueball.launcher.result.Result;
import org.glueball.sampling.ChainRunner;

/** One run of a command: checks everything first, then computes, then writes. */
final class Invocation {
  private final Instant start = Instant.now();
  private final Options options;
  private final String operand;
  private final Environment environment;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Set<String> warnings = new LinkedHashSet<>();

  Invocation(Options given, String operand, PrintWriter out, PrintWriter err) {
    this.operand = operand;
    this.out = out;
    this.err = err;
    options =
        given.command() == Command.RUN
            ? JobFile.read(FileNames.of(operand)).overriddenBy(given)
            : given;
    environment = Environment.of(options);
    Optional<Path> jobFile =
        given.command() == Command.RUN ? Optional.of(FileNames.of(operand)) : Optional.empty();
    environment.output().ifPresent(file -> checkTarget(Option.OUTPUT, file, jobFile));
    environment.report().ifPresent(file -> checkTarget(Option.REPORT, file, jobFile));
    environment.data().ifPresent(file -> checkTarget(Option.DATA, file, jobFile));
  }

  private void checkTarget(Option option, Path file, Optional<Path> jobFile) {
    if (jobFile.map(Environment::absolute).equals(Optional.of(Environment.absolute(file)))) {
      throw new BadInput(options.origin(option) + ": it would overwrite the job file");
    }
    if (environment
        .against()
        .map(Environment::absolute)
        .equals(Optional.of(Environment.absolute(file)))) {
      throw new BadInput(
          options.origin(option) + ": it would overwrite the simulation of --against");
    }
    options.blaming(option, () -> OutputFile.requireWritable(file));
  }

  ExitCode run() {
    Optional<TableCache> cache =
        environment.cache().map(folder -> new TableCache(folder, this::warn));
    if (options.command() == Command.CACHE) {
      return deliver(CacheListing.of(cache.orElseThrow(), operand), ExitCode.DONE);
    }
    Job job = Job.of(options);
    job.doubts().forEach(this::warn);
    try (PluginHost host = new PluginHost(Installation.plugins(environment.plugins()))) {
      Catalogue catalogue = host.catalogue();
      try {
        if (job.command() == Command.PLUGINS) {
          return deliver(
              new PluginListing(catalogue, options.has(Option.VERIFY)), ExitCode.BAD_INPUT);
        }
        catalogue.failures().forEach(failure -> warn(failure.toString()));
        return deliver(onOwnThreads(() -> calculate(job, catalogue, cache)), ExitCode.UNSOLVED);
      } catch (RuntimeException | LinkageError | AssertionError e) {
        Optional<Diagnosis> diagnosis = catalogue.blame(e);
        if (diagnosis.isPresent()) {
          throw new BadInput(diagnosis.get().toString());
        }
        if (e instanceof Refusal) {
          // The library's word for a request that it cannot meet.
          throw new BadInput(String.valueOf(e.getMessage()));
        }
        throw e;
      }
    }
  }

  private Result calculate(Job job, Catalogue catalogue, Optional<TableCache> cache) {
    List<Calculation> calculations = Combinations.of(job, catalogue);
    calculations.forEach(calculation -> calculation.warnings().forEach(this::warn));
    List<Installed> used =
        calculations.stream()
            .flatMap(calculation -> Stream.of(calculation.group(), calculation.lattice()))
            .distinct()
            .toList();
    Optional<ClusterService.Session> cluster =
        environment
            .spark()
            .map(
                master ->
                    options.blaming(
                        Option.SPARK,
                        () ->
                            ClusterService.find()
                                .open(master, catalogue.jars(), used, this::warn)));
    try (ProgressDisplay display = new ProgressDisplay(err);
        ProgressLog log = new ProgressLog(err)) {
      BuildOptions build =
          BuildOptions.defaults()
              .with(job.elements())
              .reportingTo(
                  isTerminal()
                      ? display
                      : Option.SIZE.appliesTo(job.command()) || job.choosesMethod()
                          ? log
                          : Progress.NONE)
              .runningOn(cluster.map(ClusterService.Session::shards).orElse(ShardRunner.LOCAL));
      return Calculations.run(
          calculations,
          new Resources(
              environment,
              cache.map(build::with).orElse(build),
              cluster.map(ClusterService.Session::chains).orElse(ChainRunner.LOCAL),
              this::warn,
              this::tell,
              job.sampling()
                  .time()
                  .map(
                      limit ->
                          new TimeBudget(
                              start.plus(limit),
                              calculations.stream()
                                  .mapToInt(one -> one.couplings().size())
                                  .sum()))));
    } finally {
      cluster.ifPresent(ClusterService.Session::close);
    }
  }

  private <T> T onOwnThreads(Supplier<T> work) {
    ForkJoinPool pool = new ForkJoinPool(environment.threads());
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

  private ExitCode deliver(Result result, ExitCode ifIncomplete) {
    result.warnings().forEach(this::warn);
    result.problems().forEach(this::warn);
    String text =
        switch (environment.format()) {
          case TABLE -> result.text();
          case JSON -> Json.print(withWarnings(result.document()));
          case CSV -> result.grid().csv();
          case LATEX -> result.latex();
        };
    boolean saved = environment.output().map(file -> save(file, text)).orElse(true);
    // A result that could not be saved is printed rather than lost.
    if (environment.output().isEmpty() || !saved) {
      out.print(text);
      out.flush();
    }
    if (environment.report().isPresent()) {
      Page page = new Page();
      result.report(page);
      result.warnings().forEach(page::warning);
      saved &= save(environment.report().get(), page.html());
    }
    if (environment.data().isPresent()) {
      saved &= save(environment.data().get(), Npz.of(result.arrays()));
    }
    return !saved ? ExitCode.NO_ROOM : result.problems().isEmpty() ? ExitCode.DONE : ifIncomplete;
  }

  private boolean save(Path file, String text) {
    return save(file, text.getBytes(StandardCharsets.UTF_8));
  }

  private boolean save(Path file, byte[] bytes) {
    try {
      OutputFile.write(file, bytes);
      return true;
    } catch (IOException e) {
      warn("cannot write " + file + ": " + TableCache.explain(e));
      return false;
    }
  }

  private synchronized void warn(String message) {
    if (warnings.add(message)) {
      tell(message);
    }
  }

  private void tell(String message) {
    err.println("glueball: " + message);
  }

  private synchronized Map<String, Object> withWarnings(Map<String, Object> document) {
    document.put("warnings", List.copyOf(warnings));
    return document;
  }

  /** Java cannot ask about stderr alone, so the start script does. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    String told = System.getProperty("glueball.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }
}
