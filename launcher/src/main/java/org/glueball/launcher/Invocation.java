package org.glueball.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.glueball.engine.BuildOptions;
import org.glueball.engine.Progress;
import org.glueball.engine.TableCache;
import org.glueball.launcher.command.CacheListing;
import org.glueball.launcher.command.Calculations;
import org.glueball.launcher.command.PluginListing;
import org.glueball.launcher.command.Result;
import org.glueball.launcher.command.Workshop;
import org.glueball.launcher.job.BadInput;
import org.glueball.launcher.job.Command;
import org.glueball.launcher.job.Environment;
import org.glueball.launcher.job.Job;
import org.glueball.launcher.job.JobFile;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.job.Options;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.OutputFile;
import org.glueball.launcher.output.ProgressDisplay;
import org.glueball.launcher.plugin.Catalogue;
import org.glueball.launcher.plugin.ClusterService;
import org.glueball.launcher.plugin.Diagnosis;
import org.glueball.launcher.plugin.Installation;
import org.glueball.launcher.plugin.PluginHost;
import org.glueball.launcher.report.Page;

/** One run of a command: checks everything first, then computes, then writes. */
final class Invocation {
  private final Options options;
  private final String operand;
  private final Environment environment;
  private final PrintWriter out;
  private final PrintWriter err;

  Invocation(Options given, String operand, PrintWriter out, PrintWriter err) {
    this.operand = operand;
    this.out = out;
    this.err = err;
    options =
        given.command() == Command.RUN ? JobFile.read(Path.of(operand)).overriddenBy(given) : given;
    environment = Environment.of(options);
    Optional<Path> jobFile =
        given.command() == Command.RUN ? Optional.of(Path.of(operand)) : Optional.empty();
    environment.output().ifPresent(file -> checkTarget(Option.OUTPUT, file, jobFile));
    environment.report().ifPresent(file -> checkTarget(Option.REPORT, file, jobFile));
  }

  private void checkTarget(Option option, Path file, Optional<Path> jobFile) {
    if (jobFile.map(Environment::absolute).equals(Optional.of(Environment.absolute(file)))) {
      throw new BadInput(options.origin(option) + ": it would overwrite the job file");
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
    try (PluginHost host = new PluginHost(Installation.jars(environment.plugins()))) {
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
        throw e;
      }
    }
  }

  private Result calculate(Job job, Catalogue catalogue, Optional<TableCache> cache) {
    try (ProgressDisplay display = new ProgressDisplay(err)) {
      Progress progress = isTerminal() ? display : Progress.NONE;
      BuildOptions build = BuildOptions.defaults().with(job.elements()).reportingTo(progress);
      build = cache.map(build::with).orElse(build);
      if (environment.spark().isPresent()) {
        build =
            build.runningOn(
                options.blaming(
                    Option.SPARK,
                    () ->
                        ClusterService.find()
                            .runner(environment.spark().get(), catalogue.jars(), this::warn)));
      }
      return Calculations.run(job, catalogue, new Workshop(environment, build, progress));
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
    String text =
        switch (environment.format()) {
          case TABLE -> result.text();
          case JSON -> Json.print(Calculations.document(result));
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
      saved &= save(environment.report().get(), page.html());
    }
    result.problems().forEach(this::warn);
    return !saved ? ExitCode.NO_ROOM : result.problems().isEmpty() ? ExitCode.DONE : ifIncomplete;
  }

  private boolean save(Path file, String text) {
    try {
      OutputFile.write(file, text);
      return true;
    } catch (IOException e) {
      warn("cannot write " + file + ": " + e.getMessage());
      return false;
    }
  }

  private void warn(String message) {
    err.println("glueball: " + message);
  }

  /** Java cannot ask about stderr alone, so the start script does. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    String told = System.getProperty("glueball.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }
}
