package org.glueball.internal.update;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.glueball.internal.action.Action;
import org.glueball.internal.action.GaugeField;
import org.glueball.internal.action.Transport;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.hamiltonian.ElectricTerm;
import org.glueball.internal.kernel.Lanes;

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
  private final GaugeField field;
  private final Transport transport;
  private final UniformRandomProvider random;
  private final float[] spaceTraces;
  private final float[] timeTraces;
  private final float[] later;
  private final int longest;

  /** Where the trace of each slice stands. */
  private final int[] positions;

  /** For each length of a turn, the cosine and the sine of its angle at every slice. */
  private final Map<Integer, double[][]> turns = new HashMap<>();

  /** Takes the most slices that a turn may last. */
  Winding(
      Action action,
      LinkAlgebra algebra,
      GaugeField field,
      UniformRandomProvider random,
      int longest) {
    this.longest = longest;
    this.action = action;
    this.algebra = algebra;
    this.field = field;
    this.random = random;
    transport = new Transport(action, algebra, field);
    spaceTraces = Lanes.array(action.slicing().blocks(), Lanes.TRACE);
    timeTraces = spaceTraces.clone();
    later = algebra.zero(action.slicing().blocks());
    positions =
        IntStream.range(0, action.slicing().stored())
            .map(slice -> position(slice, Lanes.TRACE))
            .toArray();
  }

  /** Takes the weighted sum of the link's space-like staples. */
  void propose(int link, float[] spaceStaples) {
    float[] matrix = field.links[link];
    transport.next(later, matrix, action.start(2 * link), action.start(2 * link + 1));
    Arrays.fill(spaceTraces, 0);
    Arrays.fill(timeTraces, 0);
    algebra.addTrace(spaceTraces, matrix, spaceStaples, true);
    algebra.addTrace(timeTraces, matrix, later, true);
    double b = action.coupling(link).b();
    double electric =
        action.hamiltonian().lattice().weight(action.torus().kind(link))
            * ElectricTerm.eigenvalue(action.hamiltonian().irreps().defining());
    int slices = action.slicing().slices();
    int length = (int) Math.max(2, Math.min(longest, DURATION / (electric * action.step())));
    double[][] angles = turns.computeIfAbsent(length, Winding::angles);
    double[] cos = angles[0];
    double[] sin = angles[1];
    for (int copy = 0; copy < action.slicing().stored(); copy += slices) {
      int offset = random.nextInt(slices);
      for (int start = offset; start + length < offset + slices; start += length + 1) {
        int sense = random.nextBoolean() ? 1 : -1;
        double gain = 0;
        for (int k = 0, slice = start; k < length; k++, slice++) {
          int at = positions[copy + (slice < slices ? slice : slice - slices)];
          gain +=
              change(spaceTraces, at, cos[k], sense * sin[k])
                  + b * change(timeTraces, at, cos[1], -sense * sin[1]);
        }
        if (random.nextDouble() < FastMath.exp(gain)) {
          for (int k = 1; k < length; k++) {
            algebra.turn(
                matrix,
                position(copy + (start + k) % slices, algebra.block()),
                cos[k],
                sense * sin[k]);
          }
        }
      }
    }
  }

  private int position(int slice, int block) {
    int blocks = action.slicing().blocks();
    return Lanes.START + slice % blocks * block + slice / blocks;
  }

  private static double[][] angles(int length) {
    double[][] angles = new double[2][length];
    Arrays.setAll(angles[0], k -> FastMath.cos(2 * Math.PI * k / length));
    Arrays.setAll(angles[1], k -> FastMath.sin(2 * Math.PI * k / length));
    return angles;
  }

  private static double change(float[] traces, int at, double cos, double sin) {
    return (cos - 1) * traces[at] - sin * traces[at + Lanes.COUNT];
  }
}
