package org.glueball.theory;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Why a file could not be used, in a user's words. */
public final class FileTrouble {
  private FileTrouble() {}

  /** Returns the cause, without the name of any class. */
  public static String of(IOException trouble) {
    if (trouble instanceof NoSuchFileException) {
      return "there is no such file";
    } else if (trouble instanceof FileAlreadyExistsException
        || trouble instanceof NotDirectoryException) {
      return "a file stands where a folder is needed";
    } else if (trouble instanceof FileSystemException refusal) {
      return Objects.requireNonNullElse(refusal.getReason(), "permission denied");
    }
    return Objects.requireNonNullElse(trouble.getMessage(), "the system gave no reason");
  }
}
