package org.glueball.internal.vacuum;

import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.Payload;

/**
 * A requested point of the branch, with the lowest scalar gap that vouches for it.
 *
 * @param energySlope de/dx
 * @param iterations the strategy's, in the last step
 */
public record SolvedPoint(
    double x,
    double[] s,
    double energy,
    double energySlope,
    double residual,
    int iterations,
    Complex lowestScalar) {
  /** Decodes a stored point. */
  public static SolvedPoint read(Payload source) {
    return new SolvedPoint(
        source.getDouble(),
        source.getDoubles(),
        source.getDouble(),
        source.getDouble(),
        source.getDouble(),
        source.getInt(),
        new Complex(source.getDouble(), source.getDouble()));
  }

  /** Encodes this point. */
  public Payload toPayload() {
    return new Bytes()
        .putDouble(x)
        .putDoubles(s)
        .putDouble(energy)
        .putDouble(energySlope)
        .putDouble(residual)
        .putInt(iterations)
        .putDouble(lowestScalar.getReal())
        .putDouble(lowestScalar.getImaginary())
        .toPayload();
  }
}
