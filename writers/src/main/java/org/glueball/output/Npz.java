package org.glueball.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.glueball.sampling.BinnedArray;

/** Writes NumPy's archive of named arrays: a zip file of .npy files, version 1.0. */
public final class Npz {
  private static final int ALIGNMENT = 64;

  private Npz() {}

  /** Returns the file. Equal arrays give equal bytes. */
  public static byte[] of(Map<String, BinnedArray> arrays) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      for (Map.Entry<String, BinnedArray> array : arrays.entrySet()) {
        ZipEntry entry = new ZipEntry(array.getKey() + ".npy");
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(npy(array.getValue()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static byte[] npy(BinnedArray array) {
    String fields =
        "{'descr': '<f8', 'fortran_order': False, 'shape': ("
            + array.shape().stream().map(length -> length + ",").collect(Collectors.joining())
            + ")}";
    String header = fields + " ".repeat(ALIGNMENT - 1 - (10 + fields.length()) % ALIGNMENT) + "\n";
    ByteBuffer file =
        ByteBuffer.allocate(10 + header.length() + Double.BYTES * array.values().length)
            .order(ByteOrder.LITTLE_ENDIAN);
    file.put(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0})
        .putShort((short) header.length())
        .put(header.getBytes(StandardCharsets.US_ASCII));
    file.asDoubleBuffer().put(array.values());
    return file.array();
  }
}
