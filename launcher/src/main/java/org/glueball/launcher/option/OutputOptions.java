package org.glueball.launcher.option;

import static org.glueball.launcher.option.OptionType.COUNT;
import static org.glueball.launcher.option.OptionType.FILE;
import static org.glueball.launcher.option.OptionType.FILES;
import static org.glueball.launcher.option.OptionType.TEXT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.glueball.description.Description;
import org.glueball.input.BadInput;
import org.glueball.input.FileNames;
import org.glueball.input.Limits;
import org.glueball.input.Names;
import org.glueball.input.Numbers;

/**
 * The options that say where a job runs and what it writes. None changes a number, so results do
 * not record them.
 */
public final class OutputOptions {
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

  public static final Option<Optional<Path>> OUTPUT =
      target("output", "FILE", "Write the result to a file; - is stdout.");
  public static final Option<Optional<Path>> REPORT =
      target("report", "FILE.html", "Also write a self-contained page with plots or pictures.");
  public static final Option<Optional<Path>> DATA =
      target("data", "FILE.npz", "Also write the binned measurements, for NumPy.");
  public static final Option<Format> FORMAT =
      Option.choice(
              "format",
              "format",
              "table (default), json, csv or latex.",
              List.of(Format.values()),
              OutputOptions::impliedFormat)
          .unrecorded();
  public static final Option<Optional<Path>> AGAINST =
      Option.one(
              "against",
              FILE,
              "FILE",
              "A JSON result of simulate, to show beside the orders.",
              FileNames::of)
          .unrecorded();
  public static final Option<Boolean> DETAIL =
      Option.flag("detail", "Print a scan in full, and not a row for each coupling.").unrecorded();
  public static final Option<Boolean> DRY_RUN =
      Option.flag(
              "dry-run", "Only predict sizes, memory, disk and time; simulate runs a short pilot.")
          .unrecorded();
  public static final Option<List<Path>> PLUGINS =
      Option.each(
              "plugins",
              FILES,
              "DIR",
              "A folder of more plugins, or one jar or description. May repeat.",
              OutputOptions::plugins)
          .unrecorded();
  public static final Option<Integer> THREADS =
      Option.one(
              "threads",
              COUNT,
              "N",
              "Threads. Default: all cores. Results do not depend on it.",
              text -> Numbers.whole(text, 1, Limits.THREADS),
              Runtime.getRuntime().availableProcessors())
          .unrecorded();
  public static final Option<Optional<Path>> CACHE =
      Option.one(
              "cache",
              FILE,
              "DIR",
              "Folder of stored tables. Default: the user's cache folder.",
              FileNames::of)
          .unrecorded()
          .oneWayToGive("cache");
  public static final Option<Boolean> NO_CACHE =
      Option.flag("no-cache", "Neither read nor store tables.").unrecorded().oneWayToGive("cache");
  public static final Option<Optional<String>> SPARK =
      Option.one(
              "spark",
              TEXT,
              "MASTER",
              "Run tables and chains on Apache Spark, such as local[2] or spark://host:7077.",
              String::strip)
          .unrecorded();

  private OutputOptions() {}

  /** Returns the folder for stored work, unless nothing is to be stored. */
  public static Optional<Path> cacheFolder(Options options) {
    if (options.has(NO_CACHE)) {
      return Optional.empty();
    }
    return options
        .get(CACHE)
        .or(() -> variable("GLUEBALL_CACHE"))
        .or(() -> Optional.of(userCaches().resolve("glueball")));
  }

  private static Path userCaches() {
    String usual = System.getProperty("os.name").startsWith("Mac") ? "Library/Caches" : ".cache";
    Supplier<Path> home =
        () -> variable("HOME").orElseGet(() -> FileNames.of(System.getProperty("user.home")));
    return variable("XDG_CACHE_HOME")
        .or(() -> variable("LOCALAPPDATA"))
        .orElseGet(() -> home.get().resolve(usual));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name))
        .filter(value -> !value.isBlank())
        .map(FileNames::of);
  }

  private static Option<Optional<Path>> target(String key, String label, String help) {
    return Option.one(
            key, FILE, label, help, text -> FileNames.of(text.equals("-") ? "/dev/stdout" : text))
        .unrecorded();
  }

  private static Format impliedFormat(Options options) {
    String file =
        options
            .get(OUTPUT)
            .map(String::valueOf)
            .orElse("")
            .toLowerCase(Locale.ROOT)
            .replaceFirst("\\.tex$", ".latex");
    return Stream.of(Format.values())
        .filter(format -> file.endsWith("." + format))
        .findFirst()
        .orElse(Format.TABLE);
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
}
