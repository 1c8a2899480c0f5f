package org.glueball.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.glueball.input.BadInput;
import org.glueball.theory.AtomicFile;
import org.glueball.theory.FileTrouble;

/** A file that the user has named for a result. It may be a symbolic link, a pipe or a device. */
public final class OutputFile {
  private OutputFile() {}

  /**
   * Refuses a file that could not be written, without touching it.
   *
   * @throws BadInput with the reason
   */
  public static Path requireWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInput(file + " is a folder");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new BadInput(file + " is read-only");
    }
    try {
      if (!isDevice(file)) {
        try (AtomicFile trial = new AtomicFile(target(file))) {
          trial.write(out -> {});
        }
      }
      return file;
    } catch (IOException e) {
      throw new BadInput(
          "cannot write "
              + file
              + ": "
              + (e instanceof NoSuchFileException
                  ? "its folder does not exist"
                  : FileTrouble.of(e)));
    }
  }

  /**
   * Replaces a file, following a symbolic link. A pipe, a device or an open descriptor is appended
   * to.
   */
  public static void write(Path file, AtomicFile.Content content) throws IOException {
    if (isDevice(file)) {
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.APPEND))) {
        content.writeTo(out);
      }
    } else {
      try (AtomicFile replaced = new AtomicFile(target(file))) {
        replaced.write(content).force().commit();
      }
    }
  }

  /** Tells whether a path is a name for this process's standard output. */
  public static boolean isStandardOutput(Path file) {
    return spellings(file).anyMatch(name -> name.matches("/dev/stdout|/(dev|proc/self)/fd/1"));
  }

  /** A descriptor may lead to a plain file, which the shell has opened and must not be replaced. */
  private static boolean isDevice(Path file) {
    return (Files.exists(file) && !Files.isRegularFile(file))
        || spellings(file)
            .anyMatch(name -> name.matches("/dev/std(out|err)|/(dev|proc/\\w+)/fd/\\d+"));
  }

  /** A path, and those to which it leads through symbolic links. */
  private static Stream<String> spellings(Path file) {
    List<Path> chain = new ArrayList<>(List.of(file.toAbsolutePath().normalize()));
    try {
      for (Path link = chain.get(0);
          Files.isSymbolicLink(link) && chain.size() < 40;
          chain.add(link)) {
        link = link.resolveSibling(Files.readSymbolicLink(link)).normalize();
      }
      return chain.stream().map(Path::toString);
    } catch (IOException unreadable) {
      return chain.stream().map(Path::toString);
    }
  }

  private static Path target(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }
}
