package org.glueball.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.glueball.input.BadInput;

/** Writes a file so that it is either the old one or the whole new one. */
public final class OutputFile {
  /** The bytes of a file, which may be more than an array holds. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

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
        Files.delete(Files.createFile(temporary(target(file))));
      }
      return file;
    } catch (IOException e) {
      throw new BadInput(
          "cannot write "
              + file
              + ": "
              + (e instanceof NoSuchFileException
                  ? "its folder does not exist"
                  : e instanceof FileSystemException cause && cause.getReason() != null
                      ? cause.getReason()
                      : "permission denied"));
    }
  }

  /**
   * Replaces a file, following a symbolic link. A pipe, a device or an open descriptor is appended
   * to.
   */
  public static void write(Path file, Content content) throws IOException {
    if (isDevice(file)) {
      write(file, content, StandardOpenOption.APPEND);
      return;
    }
    Path target = target(file);
    Path temporary = temporary(target);
    // Ctrl-C skips the finally block.
    temporary.toFile().deleteOnExit();
    try {
      write(temporary, content, StandardOpenOption.CREATE_NEW);
      try (FileChannel written = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void write(Path file, Content content, StandardOpenOption how) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE, how))) {
      content.writeTo(out);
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

  private static Path temporary(Path target) {
    return target.resolveSibling(".glueball-" + UUID.randomUUID() + ".tmp");
  }
}
