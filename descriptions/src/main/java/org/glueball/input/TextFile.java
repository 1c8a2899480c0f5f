package org.glueball.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.glueball.engine.TableCache;

/** Reads text however an editor saved it: UTF-8, UTF-16 or UTF-32, with or without a mark. */
public final class TextFile {
  /** Stands for bytes that are not valid; harmless in a comment, an error in a value. */
  public static final char UNDECODED = '\ufffd';

  private TextFile() {}

  public static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        throw new BadInput(file + " is larger than " + (Limits.FILE_BYTES >> 20) + " MiB");
      }
      return decode(bytes);
    } catch (IOException e) {
      throw new BadInput("cannot read " + file + ": " + TableCache.explain(e));
    }
  }

  public static String decode(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    String charset =
        start.matches("fffe0000|..000000")
            ? "UTF-32LE"
            : start.startsWith("0000")
                ? "UTF-32BE"
                : start.matches("fffe.*|..00.*")
                    ? "UTF-16LE"
                    : start.matches("feff.*|00.*") ? "UTF-16BE" : "UTF-8";
    return new String(bytes, Charset.forName(charset))
        .replaceFirst("^\ufeff+", "")
        .replaceAll("\r\n?", "\n")
        .replace(":\u00a0", ": ")
        .replaceFirst("\u001a$", "");
  }
}
