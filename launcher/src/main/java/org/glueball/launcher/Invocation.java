package org.glueball.launcher;

import static org.glueball.launcher.option.OutputOptions.AGAINST;
import static org.glueball.launcher.option.OutputOptions.DATA;
import static org.glueball.launcher.option.OutputOptions.DRY_RUN;
import static org.glueball.launcher.option.OutputOptions.FORMAT;
import static org.glueball.launcher.option.OutputOptions.OUTPUT;
import static org.glueball.launcher.option.OutputOptions.REPORT;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.glueball.api.Refusal;
import org.glueball.input.BadInput;
import org.glueball.input.FileNames;
import org.glueball.launcher.command.Command;
import org.glueball.launcher.command.Session;
import org.glueball.launcher.host.Diagnosis;
import org.glueball.launcher.job.JobRecord;
import org.glueball.launcher.option.JobFile;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Npz;
import org.glueball.output.OutputFile;
import org.glueball.report.Page;
import org.glueball.result.Result;
import org.glueball.theory.AtomicFile;
import org.glueball.theory.FileTrouble;

/** One run of a command: checks everything first, then computes, then writes. */
final class Invocation {
  private final Options options;
  private final String operand;
  private final PrintWriter out;

  /** The files to write, by their options. */
  private final Map<Option<?>, Path> targets = new LinkedHashMap<>();

  Invocation(Options given, String operand, PrintWriter out) {
    this.operand = operand;
    this.out = out;
    Optional<Path> jobFile =
        given.command().equals(Commands.RUN)
            ? Optional.of(FileNames.of(operand))
            : Optional.empty();
    options =
        jobFile
            .map(file -> JobFile.read(file, Commands.OF_JOB_FILES).overriddenBy(given))
            .orElse(given);
    options.validate();
    options
        .get(OUTPUT)
        .filter(file -> !OutputFile.isStandardOutput(file))
        .ifPresent(file -> addTarget(OUTPUT, file));
    options.refuseIf(
        targets.isEmpty() && options.get(REPORT).filter(OutputFile::isStandardOutput).isPresent(),
        REPORT,
        "the result goes to stdout already; send that to a file with --output");
    options.refuseIf(
        options.get(DATA).filter(OutputFile::isStandardOutput).isPresent(),
        DATA,
        "name a file, since this is no text");
    options.get(REPORT).ifPresent(file -> addTarget(REPORT, file));
    options.get(DATA).ifPresent(file -> addTarget(DATA, file));
    // A dry run must not replace the files of a real one.
    if (options.has(DRY_RUN)) {
      targets.clear();
    }
    targets.forEach(
        (option, file) -> {
          options.refuseIf(
              jobFile.filter(job -> isSame(job, file)).isPresent(),
              option,
              "it would overwrite the job file");
          options.refuseIf(
              options.get(AGAINST).filter(stored -> isSame(stored, file)).isPresent(),
              option,
              "it would overwrite the simulation of --against");
          options.check(option, () -> OutputFile.requireWritable(file));
        });
  }

  private void addTarget(Option<?> option, Path file) {
    for (Map.Entry<Option<?>, Path> other : targets.entrySet()) {
      if (isSame(file, other.getValue())) {
        throw new BadInput(
            options.origin(other.getKey())
                + " and "
                + options.origin(option)
                + " name the same file");
      }
    }
    targets.put(option, file);
  }

  private static boolean isSame(Path one, Path other) {
    return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  ExitCode run(PrintWriter err) {
    Command command = Commands.named(options.command().name());
    try (Session session = new Session(options, operand, err)) {
      try {
        Result result = command.run(session);
        if (!deliver(result, session)) {
          return ExitCode.NO_ROOM;
        }
        return result.problems().isEmpty()
            ? ExitCode.DONE
            : command.blamesInput() ? ExitCode.BAD_INPUT : ExitCode.UNSOLVED;
      } catch (RuntimeException | LinkageError | AssertionError e) {
        Optional<Diagnosis> diagnosis = session.blame(e);
        if (diagnosis.isPresent() || e instanceof Refusal) {
          throw new BadInput(diagnosis.map(String::valueOf).orElse(String.valueOf(e.getMessage())));
        }
        throw e;
      }
    }
  }

  /** Returns whether every file could be written. */
  private boolean deliver(Result result, Session session) {
    result.warnings().forEach(session::warn);
    result.problems().forEach(session::warn);
    String text =
        switch (options.get(FORMAT)) {
          case TABLE -> result.sheet().text();
          case LATEX -> result.latex();
          case CSV -> result.grid().csv();
          case JSON -> {
            JsonObject document = JobRecord.document(result).with("warnings", session.warnings());
            yield Json.print(document);
          }
        };
    boolean saved =
        save(OUTPUT, file -> file.write(text.getBytes(StandardCharsets.UTF_8)), session);
    // A result that could not be saved is printed rather than lost.
    if (!targets.containsKey(OUTPUT) || !saved) {
      out.print(text);
      out.flush();
    }
    saved &=
        save(REPORT, file -> file.write(page(result).getBytes(StandardCharsets.UTF_8)), session);
    saved &= save(DATA, file -> Npz.write(result.arrays(), file), session);
    return saved;
  }

  private static String page(Result result) {
    Page page = new Page();
    result.report(page);
    result.warnings().forEach(page::warning);
    return page.html();
  }

  private boolean save(Option<?> option, AtomicFile.Content content, Session session) {
    Path file = targets.get(option);
    try {
      if (file != null) {
        OutputFile.write(file, content);
      }
      return true;
    } catch (IOException e) {
      session.warn("cannot write " + file + ": " + FileTrouble.of(e));
      return false;
    }
  }
}
