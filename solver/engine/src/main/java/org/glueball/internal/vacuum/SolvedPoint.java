package org.glueball.internal.vacuum;

import java.nio.ByteBuffer;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.table.Bytes;

/** A requested point of the branch, with the lowest scalar gap that vouches for it. */
public record SolvedPoint(BranchPoint point, Complex lowestScalar) {
  /** Decodes a stored point. */
  public static SolvedPoint read(ByteBuffer source) {
    return new SolvedPoint(
        BranchPoint.read(source), new Complex(source.getDouble(), source.getDouble()));
  }

  /** Encodes this point. */
  public byte[] toBytes() {
    return point
        .write(new Bytes())
        .putDouble(lowestScalar.getReal())
        .putDouble(lowestScalar.getImaginary())
        .toArray();
  }
}
