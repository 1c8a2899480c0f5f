package org.glueball.internal.observable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.glueball.internal.field.Torus;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.loop.WindingAxes;
import org.glueball.internal.loop.WindingLoops;
import org.glueball.internal.statistics.CorrelationMatrix;

/**
 * The correlation matrix of straight winding strings with a momentum across them. It goes into the
 * data file, for those who want to check the speed of light by the dispersion relation.
 */
public final class MovingTorelons implements SampledObservable {
  private static final String NAME = "movingTorelon";

  private final Torus torus;
  private final WindingAxes axes;
  private final List<Integer> levels;
  private final CorrelationMatrix matrix;

  /** For each axis and level, the loops. */
  private final List<List<List<WindingLoops.Loop>>> loops = new ArrayList<>();

  /** Lays out the loops. */
  public MovingTorelons(Torus torus, WindingAxes axes, Smearing smearing, int period) {
    this.torus = torus;
    this.axes = axes;
    levels = smearing.used();
    matrix = new CorrelationMatrix(NAME, levels.size(), Correlations.times(period), period, false);
    for (WindingAxes.Axis axis : axes.axes()) {
      loops.add(
          levels.stream()
              .map(level -> new WindingLoops(torus, smearing, level).straight(axis))
              .toList());
    }
  }

  @Override
  public List<CorrelationMatrix> matrices() {
    return List.of(matrix);
  }

  @Override
  public int interval() {
    return 4;
  }

  @Override
  public Map<String, double[]> measure(Configuration configuration) {
    int stored = configuration.slicing.stored();
    int parts = configuration.partsOfTrace();
    List<double[]> rows = new ArrayList<>();
    for (int axis = 0; axis < loops.size(); axis++) {
      List<int[]> momenta = axes.axes().get(axis).momenta();
      double[][] series = new double[2 * parts * momenta.size()][stored * levels.size()];
      for (int k = 0; k < levels.size(); k++) {
        float[][] sums = waves(loops.get(axis).get(k), momenta, configuration, levels.get(k));
        for (int row = 0; row < series.length; row++) {
          configuration.addTo(series[row], k, 1, sums[row / parts], row % parts == 1);
        }
      }
      rows.addAll(Arrays.asList(series));
    }
    return Map.of(NAME, Correlations.of(matrix, rows, stored));
  }

  /** Returns the sums of the traces with the sine and the cosine of each momentum. */
  private float[][] waves(
      List<WindingLoops.Loop> ofLevel,
      List<int[]> momenta,
      Configuration configuration,
      int level) {
    float[][] sums =
        Stream.generate(configuration::traces).limit(2L * momenta.size()).toArray(float[][]::new);
    float[] trace = configuration.traces();
    for (WindingLoops.Loop loop : ofLevel) {
      Arrays.fill(trace, 0);
      configuration.products.addTrace(trace, configuration.links(level), loop.steps());
      for (int wave = 0; wave < sums.length; wave++) {
        double angle = phase(momenta.get(wave / 2), loop.cell());
        float weight = (float) (wave % 2 == 0 ? FastMath.sin(angle) : FastMath.cos(angle));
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

  /**
   * From 8 cells on the momentum is doubled, for four times the kinetic energy at the same noise.
   */
  private double phase(int[] turns, int cell) {
    int sum = 0;
    for (int axis = 0; axis < turns.length; axis++) {
      sum += turns[axis] * torus.coordinate(cell, axis);
    }
    return 2
        * Math.PI
        * Math.floorMod((torus.size() >= 8 ? 2 : 1) * sum, torus.size())
        / torus.size();
  }
}
