package org.glueball.internal.field;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Proposes to turn the phase of a link once around within a stretch of time.
 *
 * <p>Local moves cannot change how often a U(1) phase winds in time. With that number frozen, the
 * energy would be too high by an amount that falls only like the inverse length of time.
 */
final class Winding {
  /**
   * In units of 1/H. A faster turn costs too much electric energy, and a slower one too much
   * magnetic.
   */
  private static final double DURATION = 2.5;

  private final Action action;
  private final LinkAlgebra algebra;
  private final UniformRandomProvider random;
  private final float[][] spaceTraces;
  private final float[][] timeTraces;
  private final float[][] later;

  Winding(Action action, LinkAlgebra algebra, UniformRandomProvider random) {
    this.action = action;
    this.algebra = algebra;
    this.random = random;
    spaceTraces = new float[2][algebra.slices];
    timeTraces = new float[2][algebra.slices];
    later = algebra.zero();
  }

  /** Takes the weighted sum of the link's space-like staples. No turn crosses the seam. */
  void propose(GaugeField field, int link, float[][] spaceStaples) {
    float[][] matrix = field.space[link];
    field.next(later, matrix);
    Stream.of(spaceTraces, timeTraces)
        .flatMap(Arrays::stream)
        .forEach(part -> Arrays.fill(part, 0));
    algebra.addTrace(
        field.all(), spaceTraces[0], spaceTraces[1], matrix, false, spaceStaples, true);
    algebra.addTrace(field.all(), timeTraces[0], timeTraces[1], matrix, false, later, true);
    double b = action.coupling(link).b();
    double electric =
        action.hamiltonian().lattice().weight(action.torus().kind(link))
            * action.hamiltonian().irreps().defining().casimirValue();
    int length =
        (int) Math.max(2, Math.min(action.slices() / 2.0, DURATION / (electric * action.step())));
    for (int start = 0; start + length < action.slices(); start += length + 1) {
      double turn = (random.nextBoolean() ? 2 : -2) * Math.PI / length;
      double gain = 0;
      for (int k = 0; k < length; k++) {
        int at = field.position(start + k);
        gain += change(spaceTraces, at, k * turn) + b * change(timeTraces, at, -turn);
      }
      if (random.nextDouble() < FastMath.exp(gain)) {
        for (int k = 1; k < length; k++) {
          ComplexMatrices.turn(
              matrix,
              field.position(start + k),
              (float) FastMath.cos(k * turn),
              (float) FastMath.sin(k * turn));
        }
      }
    }
  }

  private static double change(float[][] traces, int at, double angle) {
    return (FastMath.cos(angle) - 1) * traces[0][at] - FastMath.sin(angle) * traces[1][at];
  }
}
