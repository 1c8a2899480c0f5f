package org.glueball.internal.observable;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.glueball.internal.action.Action;
import org.glueball.internal.field.Torus;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.loop.BlochSum;
import org.glueball.internal.loop.LoopShape;
import org.glueball.internal.loop.LoopTraces;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.statistics.CorrelationMatrix;
import org.glueball.internal.symmetry.InducedRepresentation;

/**
 * The correlation matrices of some sectors that move. Each is averaged over the star of its
 * momentum.
 */
public final class MovingGlueballs implements SampledObservable {

  /** At four levels of smearing that makes a dozen operators, which may be complex. */
  private static final int COPIES = 3;

  private final Torus torus;
  private final Smearing smearing;
  private final LoopTraces loops;
  private final List<Channel> channels = new ArrayList<>();

  /** The momenta at which loops are transformed, as the angle of a step along each packed axis. */
  private final List<List<Double>> waves = new ArrayList<>();

  /** The weights of one operator at one level, on the loops from some number on. */
  private record Operator(int level, int firstLoop, double[][] weights) {}

  /** A sector, with the number of the wave of each of its real components. */
  private record Channel(
      CorrelationMatrix matrix, boolean imaginary, int[] waves, List<Operator> operators) {}

  /**
   * Takes the operators from the first shapes that serve. A sector that none reaches gets no
   * matrix.
   */
  public MovingGlueballs(
      Action action,
      Smearing smearing,
      List<LoopShape> shapes,
      Map<String, InducedRepresentation> sectors,
      int period) {
    this.smearing = smearing;
    torus = action.torus();
    Map<String, List<BlochSum>> sums = new LinkedHashMap<>();
    sectors.forEach(
        (name, sector) ->
            sums.put(name, BlochSum.first(COPIES, shapes, action.hamiltonian().group(), sector)));
    sums.values().removeIf(List::isEmpty);
    List<int[]> used = new ArrayList<>();
    Map<LoopShape, Integer> firstLoops = new HashMap<>();
    for (BlochSum sum : sums.values().stream().flatMap(List::stream).toList()) {
      if (firstLoops.putIfAbsent(sum.shape(), used.size()) == null) {
        used.addAll(sum.shape().images());
      }
    }
    loops = new LoopTraces(torus.lattice(), smearing, used);
    sums.forEach((name, ofSector) -> channels.add(channel(name, ofSector, firstLoops, period)));
  }

  private Channel channel(
      String name, List<BlochSum> sums, Map<LoopShape, Integer> firstLoops, int period) {
    List<Operator> operators = new ArrayList<>();
    for (int level : smearing.used()) {
      for (BlochSum sum : sums) {
        int first = requireNonNull(firstLoops.get(sum.shape()));
        List<int[]> placed =
            IntStream.range(first, first + sum.shape().images().size())
                .mapToObj(loops::placed)
                .toList();
        operators.add(
            new Operator(level, first, sum.weights(placed, smearing.levels().get(level).scale())));
      }
    }
    InducedRepresentation sector = sums.get(0).sector();
    int[] numbers = new int[sector.components()];
    for (int row = 0; row < numbers.length; row++) {
      List<Double> wave =
          Arrays.stream(BlochSum.angles(sector, row / sector.width())).boxed().toList();
      if (!waves.contains(wave)) {
        waves.add(wave);
      }
      numbers[row] = waves.indexOf(wave);
    }
    CorrelationMatrix matrix =
        new CorrelationMatrix(name, operators.size(), Correlations.times(period), period, false);
    return new Channel(matrix, sector.charge() < 0, numbers, operators);
  }

  @Override
  public List<CorrelationMatrix> matrices() {
    return channels.stream().map(Channel::matrix).toList();
  }

  @Override
  public int interval() {
    return 2;
  }

  @Override
  public Map<String, double[]> measure(Configuration configuration) {
    Map<Integer, float[][][]> byLevel = new HashMap<>();
    smearing.used().forEach(level -> byLevel.put(level, transforms(level, configuration)));
    Map<String, double[]> measured = new LinkedHashMap<>();
    int stored = configuration.slicing.stored();
    for (Channel channel : channels) {
      double[][] rows = new double[channel.waves().length][stored * channel.matrix().size()];
      for (int k = 0; k < channel.operators().size(); k++) {
        Operator operator = channel.operators().get(k);
        for (int row = 0; row < rows.length; row++) {
          float[][] transforms =
              requireNonNull(byLevel.get(operator.level()))[channel.waves()[row]];
          double[] weights = operator.weights()[row];
          for (int part = 0; part < weights.length; part++) {
            if (Math.abs(weights[part]) > 1e-9) {
              configuration.addTo(
                  rows[row],
                  k,
                  weights[part],
                  transforms[2 * operator.firstLoop() + part],
                  channel.imaginary());
            }
          }
        }
      }
      measured.put(
          channel.matrix().name(), Correlations.of(channel.matrix(), Arrays.asList(rows), stored));
    }
    return measured;
  }

  /** For each wave, the cosine and the sine transform of the trace of each loop in turn. */
  private float[][][] transforms(int level, Configuration configuration) {
    float[][][] sums = new float[waves.size()][2 * loops.count()][];
    for (float[][] ofWave : sums) {
      Arrays.setAll(ofWave, unused -> configuration.traces());
    }
    loops.byCell(
        level,
        configuration,
        (traces, cell) -> {
          for (int wave = 0; wave < sums.length; wave++) {
            double angle = 0;
            for (int axis = 0; axis < torus.periodic(); axis++) {
              angle += waves.get(wave).get(axis) * torus.coordinate(cell, axis);
            }
            float[] weights = {(float) FastMath.cos(angle), (float) FastMath.sin(angle)};
            for (int k = 0; k < sums[wave].length; k++) {
              float[] trace = traces[k / 2];
              configuration.algebra.add(
                  sums[wave][k],
                  sums[wave][k],
                  Lanes.START,
                  weights[k % 2],
                  trace,
                  Lanes.START,
                  trace.length - Lanes.START);
            }
          }
        });
    return sums;
  }
}
