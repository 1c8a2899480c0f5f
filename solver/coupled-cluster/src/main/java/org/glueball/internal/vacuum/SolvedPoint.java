package org.glueball.internal.vacuum;

import java.util.Optional;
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
  /** Ends a stored point whose branch obeyed the {@link BranchLaws}. */
  private static final int LAWFUL = 1;

  /**
   * Decodes a stored point; nothing if its branch was not held to the laws, as before release
   * 1.4.0.
   */
  public static Optional<SolvedPoint> read(Payload source) {
    SolvedPoint point =
        new SolvedPoint(
            source.getDouble(),
            source.getDoubles(),
            source.getDouble(),
            source.getDouble(),
            source.getDouble(),
            source.getInt(),
            new Complex(source.getDouble(), source.getDouble()));
    return source.hasRemaining() && source.getInt() == LAWFUL
        ? Optional.of(point)
        : Optional.empty();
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
        .putInt(LAWFUL)
        .toPayload();
  }
}
