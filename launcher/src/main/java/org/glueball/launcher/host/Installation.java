package org.glueball.launcher.host;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.glueball.input.BadInput;
import org.glueball.theory.FileTrouble;

/** The folder that holds lib, bundles and plugins, and the program's version. */
public final class Installation {
  private Installation() {}

  /** Returns the program's version. */
  public static String version() {
    return Objects.requireNonNullElse(
        Installation.class.getPackage().getImplementationVersion(), "unreleased");
  }

  /**
   * Returns the jars and descriptions among the installation's bundles and plugins, then in further
   * folders or given one by one.
   */
  public static List<Path> plugins(List<Path> folders) {
    Path home = home();
    if (!Files.isDirectory(home.resolve("bundles"))) {
      throw new BadInput(
          "there is no bundles folder in "
              + home
              + "; set the system property glueball.home to the installation");
    }
    return Stream.concat(
            Stream.of(home.resolve("bundles"), home.resolve("plugins")), folders.stream())
        .filter(Files::exists)
        .flatMap(
            place ->
                Files.isDirectory(place)
                    ? filesIn(place, "jar|ya?ml|json").stream()
                    : Stream.of(place))
        .toList();
  }

  /** Returns the jars of the launcher, the engine and their libraries. */
  public static List<Path> libraries() {
    return filesIn(home().resolve("lib"), "jar");
  }

  /** Returns the jar from which a class was loaded. */
  public static Path jarOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("the jar of " + type + " has no path", e);
    }
  }

  private static Path home() {
    String given = System.getProperty("glueball.home");
    return given != null
        ? Path.of(given)
        : jarOf(Installation.class).resolveSibling("..").normalize();
  }

  private static List<Path> filesIn(Path folder, String extensions) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file -> file.getFileName().toString().matches("(?i)[^.].*\\.(" + extensions + ")"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new BadInput("cannot list the plugins in " + folder + ": " + FileTrouble.of(e));
    }
  }
}
