package org.glueball.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.glueball.description.Description;
import org.glueball.finite.TooLarge;
import org.glueball.input.BadInput;
import org.glueball.input.Names;
import org.glueball.input.NoRoom;
import org.glueball.launcher.option.JobFile;
import org.glueball.output.Json;
import org.glueball.sampling.OutOfReach;
import org.glueball.theory.Numerals;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;

/**
 * The entry point: reads the command line, runs the command, and turns failures into exit codes.
 */
public final class Main {
  private Main() {}

  /** Runs a command and exits. */
  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(new StandardOutput(), false, StandardCharsets.UTF_8);
    PrintWriter err =
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    if (System.getenv("GLUEBALL_EXIT_WITH_STDIN") != null) {
      Thread watcher = new Thread(Main::exitWithStandardInput, "stdin");
      watcher.setDaemon(true);
      watcher.start();
    }
    System.exit(run(List.of(arguments), out, err));
  }

  /** A caller holds the other end of a pipe, which closes even if that caller is killed. */
  private static void exitWithStandardInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException closed) {
      // That ends the input too.
    }
    System.exit(ExitCode.INTERNAL.code());
  }

  /**
   * Runs a command, with results to {@code out} and all else to {@code err}; returns the exit code.
   */
  public static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
    ExitCode code;
    try {
      code = dispatch(arguments, out, err);
    } catch (CommandLine.ParameterException e) {
      code = fail(err, ExitCode.BAD_INPUT, Arguments.explain(e));
    } catch (BadInput | InvalidPathException e) {
      code = fail(err, ExitCode.BAD_INPUT, e.getMessage());
    } catch (NoRoom | TooLarge e) {
      code = fail(err, ExitCode.NO_ROOM, e.getMessage());
    } catch (OutOfReach e) {
      code = fail(err, e.lacksMemory() ? ExitCode.NO_ROOM : ExitCode.BAD_INPUT, e.getMessage());
    } catch (OutOfMemoryError e) {
      code =
          fail(
              err,
              ExitCode.NO_ROOM,
              "the heap of "
                  + Numerals.bytes((double) Runtime.getRuntime().maxMemory())
                  + " ran out; choose a lower order, or a larger heap with GLUEBALL_OPTS=-Xmx..."
                  + " Shards already stored are kept.");
    } catch (RuntimeException e) {
      e.printStackTrace(err);
      code = fail(err, ExitCode.INTERNAL, "internal error; please report it with the lines above");
    }
    if (out.checkError()) {
      code = fail(err, ExitCode.NO_ROOM, "the result could not be written to stdout");
    }
    err.flush();
    return code.code();
  }

  private static ExitCode dispatch(List<String> arguments, PrintWriter out, PrintWriter err) {
    CommandLine commandLine = Arguments.commandLine().setOut(out).setErr(err);
    CommandLine.ParseResult parsed = commandLine.parseArgs(arguments.toArray(String[]::new));
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitCode.DONE;
    }
    if (!parsed.hasSubcommand()) {
      commandLine.usage(err);
      return ExitCode.BAD_INPUT;
    }
    CommandLine.ParseResult command = parsed.subcommand();
    switch (command.commandSpec().name()) {
      case Arguments.COMPLETION -> out.print(AutoComplete.bash("glueball", commandLine));
      case Arguments.SCHEMA -> out.print(schema(command.matchedPositionalValue(0, "job")));
      default -> {
        return new Invocation(
                Arguments.options(command), command.matchedPositionalValue(0, ""), out)
            .run(err);
      }
    }
    return ExitCode.DONE;
  }

  private static String schema(String typed) {
    return switch (Names.choose(
        "schema", typed, List.of("job", "description", "commands"), name -> name)) {
      case "job" -> Json.print(JobFile.schema(Commands.OF_JOB_FILES));
      case "description" -> Description.schema();
      default -> Json.print(Commands.schema());
    };
  }

  private static ExitCode fail(PrintWriter err, ExitCode code, @Nullable String message) {
    err.println("glueball: " + message);
    return code;
  }

  /** A reader that has seen enough, as head does, is no failure; a full disk is. */
  private static final class StandardOutput extends FileOutputStream {
    StandardOutput() {
      super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        super.write(bytes, offset, length);
      } catch (IOException e) {
        if (!String.valueOf(e.getMessage()).contains("pipe")) {
          throw e;
        }
      }
    }
  }
}
