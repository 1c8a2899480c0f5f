package org.glueball.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glueball.theory.FileTrouble;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** Reads the files that users write: UTF-8, or UTF-16 with a byte-order mark. */
public final class TextFile {
  private TextFile() {}

  /**
   * Returns the text of a file.
   *
   * @throws BadInput with the cause
   */
  public static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        throw new BadInput(file + " is larger than " + (Limits.FILE_BYTES >> 20) + " MiB");
      }
      StringWriter text = new StringWriter();
      new UnicodeReader(new ByteArrayInputStream(bytes)).transferTo(text);
      if (text.getBuffer().indexOf("\0") >= 0) {
        throw notUnicode(file);
      }
      // Text that was pasted from a page may have a no-break space after a key.
      return text.toString().replace(":\u00a0", ": ");
    } catch (CharacterCodingException e) {
      throw notUnicode(file);
    } catch (IOException e) {
      throw new BadInput("cannot read " + file + ": " + FileTrouble.of(e));
    }
  }

  private static BadInput notUnicode(Path file) {
    return new BadInput(file + " is not text in the encoding UTF-8; save it as UTF-8");
  }
}
