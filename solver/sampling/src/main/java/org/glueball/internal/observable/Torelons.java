package org.glueball.internal.observable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.glueball.internal.field.Torus;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.statistics.CorrelationMatrix;

/**
 * The correlation matrices of strings that wind once around the lattice, at rest and with a
 * momentum across them. The operators are smeared Polyakov loops in space.
 */
public final class Torelons implements Observable {
  /** The name of the matrix at rest. */
  public static final String AT_REST = "torelon";

  /** That of the other. */
  public static final String MOVING = "movingTorelon";

  private final List<Integer> levels;
  private final CorrelationMatrix atRest;
  private final CorrelationMatrix moving;
  private final int size;

  /** For each axis and level. */
  private final List<List<List<Loop>>> loops = new ArrayList<>();

  /** A winding loop, with its phase at each momentum in turns around the lattice. */
  private record Loop(int[] steps, int[] phases) {}

  /**
   * Returns the moving string's momentum in units of 2 pi / L. The second has four times the
   * kinetic energy of the first, and the same noise.
   */
  public static int momentum(int size) {
    return size >= 8 ? 2 : 1;
  }

  /** Lays out the loops. */
  public Torelons(Torus torus, WindingAxes axes, Smearing smearing, int period) {
    levels = smearing.used();
    size = torus.size();
    atRest =
        new CorrelationMatrix(AT_REST, levels.size(), Correlations.times(period), period, false);
    moving =
        new CorrelationMatrix(MOVING, levels.size(), Correlations.times(period), period, false);
    axes.axes()
        .forEach(
            axis ->
                loops.add(
                    levels.stream().map(level -> loops(torus, axis, smearing, level)).toList()));
  }

  private List<Loop> loops(Torus torus, WindingAxes.Axis axis, Smearing smearing, int level) {
    int[] cells =
        starts(
            torus,
            Smearing.shift(torus.lattice(), axis.paths().get(0)),
            smearing.levels().get(level).scale());
    List<Loop> found = new ArrayList<>();
    for (int[] path : axis.paths()) {
      int[][] strings = smearing.strings(path, size, level, cells);
      for (int k = 0; k < cells.length; k++) {
        int cell = cells[k];
        found.add(
            new Loop(
                strings[k],
                axis.momenta().stream()
                    .mapToInt(
                        turns ->
                            Math.floorMod(
                                momentum(size)
                                    * IntStream.range(0, turns.length)
                                        .map(i -> turns[i] * torus.coordinate(cell, i))
                                        .sum(),
                                size))
                    .toArray()));
      }
    }
    return found;
  }

  /** The first cells of every line; a loop of blocked links depends on where it starts. */
  private static int[] starts(Torus torus, int[] shift, int scale) {
    BitSet seen = new BitSet();
    IntStream.Builder starts = IntStream.builder();
    for (int first = 0; first < torus.cells(); first++) {
      for (int cell = first, k = 0; !seen.get(cell); cell = torus.moved(cell, shift), k++) {
        seen.set(cell);
        if (k < scale) {
          starts.add(cell);
        }
      }
    }
    return starts.build().toArray();
  }

  @Override
  public List<CorrelationMatrix> matrices() {
    return List.of(atRest, moving);
  }

  @Override
  public Map<String, double[]> measure(Configuration configuration) {
    int stored = configuration.slicing.stored();
    // Traces of quaternions are real.
    int parts = configuration.algebra.block() == Lanes.QUATERNION ? 1 : 2;
    List<double[]> resting = new ArrayList<>();
    List<double[]> waves = new ArrayList<>();
    for (List<List<Loop>> axis : loops) {
      int momenta = axis.get(0).get(0).phases().length;
      double[][] series = new double[parts * (1 + 2 * momenta)][stored * levels.size()];
      for (int k = 0; k < levels.size(); k++) {
        float[][] sums = waves(axis.get(k), momenta, configuration, levels.get(k));
        for (int row = 0; row < series.length; row++) {
          configuration.addTo(series[row], k, 1, sums[row / parts], row % parts == 1);
        }
      }
      resting.addAll(Arrays.asList(series).subList(0, parts));
      waves.addAll(Arrays.asList(series).subList(parts, series.length));
    }
    return Map.of(
        AT_REST,
        Correlations.of(atRest, resting, stored),
        MOVING,
        Correlations.of(moving, waves, stored));
  }

  /** The plain sum of the traces, then their sums with the cosine and the sine of each momentum. */
  private float[][] waves(List<Loop> ofLevel, int momenta, Configuration configuration, int level) {
    float[][] sums =
        Stream.generate(configuration::traces).limit(1 + 2L * momenta).toArray(float[][]::new);
    float[] trace = configuration.traces();
    for (Loop loop : ofLevel) {
      Arrays.fill(trace, 0);
      configuration.products.addTrace(trace, configuration.links(level), loop.steps());
      for (int wave = 0; wave < sums.length; wave++) {
        double angle = wave == 0 ? 0 : 2 * Math.PI * loop.phases()[(wave - 1) / 2] / size;
        float weight = (float) (wave % 2 == 0 ? FastMath.cos(angle) : FastMath.sin(angle));
        configuration
            .algebra
            .kernels()
            .lanes()
            .combine(
                sums[wave],
                Lanes.START,
                sums[wave],
                Lanes.START,
                weight / 2,
                trace,
                Lanes.START,
                trace,
                Lanes.START,
                trace.length - Lanes.START);
      }
    }
    return sums;
  }
}
