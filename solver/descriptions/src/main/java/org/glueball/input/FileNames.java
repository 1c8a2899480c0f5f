package org.glueball.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Turns text into paths. */
public final class FileNames {
  private FileNames() {}

  /**
   * Returns the path that a text names.
   *
   * @throws BadInput if the system has no such name
   */
  public static Path of(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new BadInput(
          Names.quoted(text)
              + " is no file name here ("
              + e.getReason()
              + "); letters beyond ASCII take a UTF-8 locale, such as LC_ALL=C.UTF-8");
    }
  }
}
