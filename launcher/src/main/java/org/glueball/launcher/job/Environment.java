package org.glueball.launcher.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.glueball.description.Description;
import org.glueball.input.BadInput;
import org.glueball.input.FileNames;
import org.glueball.input.Limits;
import org.glueball.input.Names;
import org.glueball.input.Numbers;
import org.glueball.launcher.output.OutputFile;

/**
 * Where and how a job runs and writes. None of it changes a number, so results do not record it.
 *
 * @param cache empty if nothing is to be stored
 */
public record Environment(
    Format format,
    Optional<Path> output,
    Optional<Path> report,
    Optional<Path> data,
    Optional<Path> against,
    List<Path> plugins,
    int threads,
    Optional<Path> cache,
    Optional<String> spark,
    boolean dryRun) {

  /** The forms of output. */
  public enum Format {
    TABLE,
    JSON,
    CSV,
    LATEX;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Parses and checks options.
   *
   * @throws BadInput naming the option at fault
   */
  public static Environment of(Options options) {
    options.requireAtMostOne(Option.CACHE, Option.NO_CACHE);
    boolean dryRun = options.has(Option.DRY_RUN);
    List<Format> formats =
        Arrays.stream(Format.values())
            .filter(
                format -> format != Format.LATEX || (options.command() == Command.DMAP && !dryRun))
            .toList();
    Optional<Path> output =
        options
            .one(Option.OUTPUT, Environment::target)
            .filter(file -> !OutputFile.isStandardOutput(file));
    Optional<Path> report = options.one(Option.REPORT, Environment::target);
    if (output.isEmpty() && report.filter(OutputFile::isStandardOutput).isPresent()) {
      throw new BadInput(
          options.origin(Option.REPORT)
              + ": the result goes to stdout already; send that to a file with --output");
    }
    Optional<Path> data = options.one(Option.DATA, Environment::target);
    if (data.filter(OutputFile::isStandardOutput).isPresent()) {
      throw new BadInput(options.origin(Option.DATA) + ": name a file, since this is no text");
    }
    requireApart(options, Option.OUTPUT, output, Option.REPORT, report);
    requireApart(options, Option.OUTPUT, output, Option.DATA, data);
    requireApart(options, Option.REPORT, report, Option.DATA, data);
    Format implied =
        formats.stream()
            .filter(
                format ->
                    output
                        .filter(
                            file -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + format))
                        .isPresent())
            .findFirst()
            .orElse(Format.TABLE);
    // A dry run must not replace the files of a real one.
    return new Environment(
        options
            .one(
                Option.FORMAT,
                text ->
                    Names.choose(
                        "format",
                        text.equalsIgnoreCase("text") ? "table" : text,
                        formats,
                        String::valueOf))
            .orElse(implied),
        output.filter(file -> !dryRun),
        report.filter(file -> !dryRun),
        data.filter(file -> !dryRun),
        options.one(Option.AGAINST, FileNames::of),
        options.each(Option.PLUGINS, Environment::plugins),
        options
            .one(Option.THREADS, text -> Numbers.whole(text, 1, Limits.THREADS))
            .orElse(Runtime.getRuntime().availableProcessors()),
        options.has(Option.NO_CACHE)
            ? Optional.empty()
            : Optional.of(
                options.one(Option.CACHE, FileNames::of).orElseGet(Environment::userCache)),
        options.one(Option.SPARK, String::strip),
        dryRun);
  }

  private static void requireApart(
      Options options, Option first, Optional<Path> one, Option second, Optional<Path> other) {
    if (one.isPresent()
        && one.map(Environment::absolute).equals(other.map(Environment::absolute))) {
      throw new BadInput(
          options.origin(first) + " and " + options.origin(second) + " name the same file");
    }
  }

  /** Returns one form for all spellings of a path. */
  public static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static Path target(String text) {
    return FileNames.of(text.equals("-") ? "/dev/stdout" : text);
  }

  private static Path plugins(String text) {
    Path place = FileNames.of(text);
    if (!Files.isDirectory(place)
        && !(Files.isRegularFile(place)
            && (text.matches("(?is).*\\.jar") || Description.isFile(text)))) {
      throw new BadInput(
          Names.quoted(text)
              + (Files.exists(place) ? " is no folder, jar or description" : " does not exist"));
    }
    return place;
  }

  private static Path userCache() {
    Function<String, Optional<Path>> variable =
        name ->
            Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(FileNames::of);
    return variable
        .apply("GLUEBALL_CACHE")
        .orElseGet(
            () ->
                variable
                    .apply("XDG_CACHE_HOME")
                    .or(() -> variable.apply("LOCALAPPDATA"))
                    .orElseGet(
                        () ->
                            variable
                                .apply("HOME")
                                .orElseGet(() -> FileNames.of(System.getProperty("user.home")))
                                .resolve(
                                    System.getProperty("os.name").startsWith("Mac")
                                        ? "Library/Caches"
                                        : ".cache"))
                    .resolve("glueball"));
  }
}
