package org.glueball.theory;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A file that is written under a temporary name and then renamed, so that a reader sees either the
 * old one or the whole new one.
 */
public final class AtomicFile implements AutoCloseable {
  /** Ctrl-C skips {@link #close}, so a shutdown hook deletes these. */
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> UNFINISHED.forEach(file -> file.toFile().delete())));
  }

  private final Path target;
  private final Path temporary;

  /** The bytes of a file, which may be more than an array holds. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of them. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Touches nothing yet. */
  public AtomicFile(Path target) {
    this.target = target;
    temporary = target.resolveSibling(".glueball-" + UUID.randomUUID() + ".tmp");
    UNFINISHED.add(temporary);
  }

  /** Writes the new content beside the target. */
  public AtomicFile write(Content content) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(
            Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), 1 << 16)) {
      content.writeTo(out);
    }
    return this;
  }

  /** Waits until that content is on the disk. */
  public AtomicFile force() throws IOException {
    try (FileChannel written = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
      written.force(true);
    }
    return this;
  }

  /** Puts it in the place of the target, with the permissions that the target had. */
  public void commit() throws IOException {
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
    }
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Deletes what was written and not committed. */
  @Override
  public void close() {
    temporary.toFile().delete();
    UNFINISHED.remove(temporary);
  }
}
