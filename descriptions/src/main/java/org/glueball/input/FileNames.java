package org.glueball.input;

import java.nio.charset.Charset;
import java.nio.file.Path;

/** Turns text into paths, and says so when the locale keeps Java from naming a file. */
public final class FileNames {
  private FileNames() {}

  /**
   * Returns the path that a text names.
   *
   * @throws BadInput if it, or the working folder from which it counts, cannot be encoded
   */
  public static Path of(String text) {
    requireEncodable(text, Names.quoted(text));
    if (text.indexOf(0) >= 0) {
      throw new BadInput(Names.quoted(text) + " holds a NUL character, which no file name may");
    }
    Path path = Path.of(text);
    if (!path.isAbsolute()) {
      requireEncodable(System.getProperty("user.dir"), "the working folder");
    }
    return path;
  }

  private static void requireEncodable(String name, String what) {
    String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
    if (name.indexOf(TextFile.UNDECODED) >= 0
        || (Charset.isSupported(encoding)
            && !Charset.forName(encoding).newEncoder().canEncode(name))) {
      throw new BadInput(
          what
              + " has characters that the locale's encoding "
              + encoding
              + " cannot express; run with a UTF-8 locale, such as LC_ALL=C.UTF-8");
    }
  }
}
