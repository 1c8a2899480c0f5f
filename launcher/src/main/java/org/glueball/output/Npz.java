package org.glueball.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.glueball.method.BinnedArray;

/** Writes NumPy's archive of named arrays: a zip file of .npy files, version 1.0. */
public final class Npz {
  private static final int ALIGNMENT = 64;

  /** The numbers that are converted at a time. */
  private static final int CHUNK = 1 << 16;

  private Npz() {}

  /** Writes the file, of any length. Equal arrays give equal bytes. */
  public static void write(Map<String, BinnedArray> arrays, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setLevel(1);
      for (Map.Entry<String, BinnedArray> array : arrays.entrySet()) {
        ZipEntry entry = new ZipEntry(array.getKey() + ".npy");
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(header(array.getValue()));
        write(array.getValue().values(), zip);
      }
    }
  }

  private static byte[] header(BinnedArray array) {
    String fields =
        "{'descr': '<f8', 'fortran_order': False, 'shape': ("
            + array.shape().stream().map(length -> length + ",").collect(Collectors.joining())
            + ")}";
    String header = fields + " ".repeat(ALIGNMENT - 1 - (10 + fields.length()) % ALIGNMENT) + "\n";
    return ByteBuffer.allocate(10 + header.length())
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0})
        .putShort((short) header.length())
        .put(header.getBytes(StandardCharsets.US_ASCII))
        .array();
  }

  private static void write(double[] values, OutputStream out) throws IOException {
    for (int from = 0; from < values.length; from += CHUNK) {
      int count = Math.min(CHUNK, values.length - from);
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * count).order(ByteOrder.LITTLE_ENDIAN);
      bytes.asDoubleBuffer().put(values, from, count);
      out.write(bytes.array());
    }
  }
}
