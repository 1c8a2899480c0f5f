package org.glueball.launcher.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where and how a job runs and writes. None of it changes a number, so results do not record it.
 *
 * @param cache empty if nothing is to be stored
 */
public record Environment(
    Format format,
    Optional<Path> output,
    Optional<Path> report,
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
    Optional<Path> output = options.one(Option.OUTPUT, Path::of);
    Optional<Path> report = options.one(Option.REPORT, Path::of);
    if (output.isPresent()
        && output.map(Environment::absolute).equals(report.map(Environment::absolute))) {
      throw new BadInput(
          options.origin(Option.OUTPUT)
              + " and "
              + options.origin(Option.REPORT)
              + " name the same file");
    }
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
        options.each(Option.PLUGINS, Environment::folder),
        options
            .one(Option.THREADS, text -> Numbers.whole(text, 1, Limits.THREADS))
            .orElse(Runtime.getRuntime().availableProcessors()),
        options.has(Option.NO_CACHE)
            ? Optional.empty()
            : Optional.of(options.one(Option.CACHE, Path::of).orElseGet(Environment::userCache)),
        options.one(Option.SPARK, String::strip),
        dryRun);
  }

  /** Returns one form for all spellings of a path. */
  public static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static Path folder(String text) {
    Path folder = Path.of(text);
    if (!Files.isDirectory(folder)) {
      throw new BadInput(Names.quoted(text) + " is not a folder");
    }
    return folder;
  }

  private static Path userCache() {
    Function<String, Optional<Path>> variable =
        name ->
            Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    Path home = variable.apply("HOME").orElse(Path.of(System.getProperty("user.home")));
    return variable
        .apply("GLUEBALL_CACHE")
        .orElseGet(
            () ->
                variable
                    .apply("XDG_CACHE_HOME")
                    .or(() -> variable.apply("LOCALAPPDATA"))
                    .orElse(
                        home.resolve(
                            System.getProperty("os.name").startsWith("Mac")
                                ? "Library/Caches"
                                : ".cache"))
                    .resolve("glueball"));
  }
}
