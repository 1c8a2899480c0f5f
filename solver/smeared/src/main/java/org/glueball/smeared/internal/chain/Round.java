package org.glueball.smeared.internal.chain;

import java.util.Arrays;
import java.util.stream.Stream;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.Payload;

/**
 * What each batch of chains does in one round.
 *
 * @param discarded trajectories before the first measurement
 * @param measured trajectories after which it measures
 * @param length of a trajectory
 * @param steps in a trajectory
 * @param coefficients of the operators of S
 * @param controls the multiple of each control's error that is added to E_L
 * @param withLevels whether the operators of F are measured too
 * @param diffusion the time of its step, or 0 for none
 * @param offsets about the means of those, by sector, which would otherwise cancel beyond double
 *     precision
 * @param withQuadraticTerm whether that term of the vacuum equations is measured too
 */
public record Round(
    int discarded,
    int measured,
    double length,
    int steps,
    double[] coefficients,
    double[] controls,
    boolean withLevels,
    double diffusion,
    double[][] offsets,
    boolean withQuadraticTerm) {
  /** Appends all its parts. */
  public void writeTo(Bytes bytes) {
    bytes.putInts(
        new int[] {
          discarded, measured, steps, withLevels ? 1 : 0, withQuadraticTerm ? 1 : 0, offsets.length
        });
    bytes.putDouble(length).putDoubles(coefficients).putDoubles(controls).putDouble(diffusion);
    Arrays.stream(offsets).forEach(bytes::putDoubles);
  }

  /** Reads what {@link #writeTo} wrote. */
  public static Round readFrom(Payload payload) {
    int[] counts = payload.getInts();
    return new Round(
        counts[0],
        counts[1],
        payload.getDouble(),
        counts[2],
        payload.getDoubles(),
        payload.getDoubles(),
        counts[3] == 1,
        payload.getDouble(),
        Stream.generate(payload::getDoubles).limit(counts[5]).toArray(double[][]::new),
        counts[4] == 1);
  }
}
