package org.glueball.internal.observable;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glueball.internal.action.Action;
import org.glueball.internal.loop.LoopShape;
import org.glueball.internal.loop.LoopTraces;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.statistics.CorrelationMatrix;
import org.glueball.internal.symmetry.InducedRepresentation;

/**
 * The correlation matrices of some sectors at rest. Their operators are loops of several shapes at
 * four levels of smearing, projected by the point group.
 */
public final class Glueballs implements SampledObservable {
  private static final int MOST_COPIES = 5;

  private final Smearing smearing;
  private final LoopTraces loops;
  private final int interval;
  private final Map<String, Channel> channels = new LinkedHashMap<>();

  /** One copy of an irrep in a shape, whose images are the loops from some number on. */
  private record Copy(int firstLoop, double[][] rows) {}

  private record Channel(CorrelationMatrix matrix, boolean imaginary, List<Copy> copies) {}

  /**
   * Chooses the operators. A sector that no small loop reaches gets none.
   *
   * @param shapes from which the operators are taken, the first that serve
   */
  public Glueballs(
      Action action,
      Smearing smearing,
      List<LoopShape> shapes,
      Map<String, InducedRepresentation> sectors,
      int period,
      int interval) {
    this.smearing = smearing;
    this.interval = interval;
    List<int[]> used = new ArrayList<>();
    Map<LoopShape, Integer> firstLoops = new HashMap<>();
    sectors.forEach(
        (name, sector) -> {
          List<Copy> copies = new ArrayList<>();
          for (LoopShape shape : shapes) {
            for (double[][] rows : shape.projections(sector)) {
              if (copies.size() < MOST_COPIES) {
                if (firstLoops.putIfAbsent(shape, used.size()) == null) {
                  used.addAll(shape.images());
                }
                copies.add(new Copy(requireNonNull(firstLoops.get(shape)), rows));
              }
            }
          }
          if (!copies.isEmpty()) {
            CorrelationMatrix matrix =
                new CorrelationMatrix(
                    name,
                    copies.size() * smearing.used().size(),
                    Correlations.times(period),
                    period,
                    sector.isTrivial());
            channels.put(name, new Channel(matrix, sector.charge() < 0, copies));
          }
        });
    loops = new LoopTraces(action.torus().lattice(), smearing, used);
  }

  /** Returns the matrices, which have the names of their sectors. */
  @Override
  public List<CorrelationMatrix> matrices() {
    return channels.values().stream().map(Channel::matrix).toList();
  }

  @Override
  public int interval() {
    return interval;
  }

  @Override
  public Map<String, double[]> measure(Configuration configuration) {
    List<float[][]> levels =
        smearing.used().stream().map(level -> loops.at(level, configuration)).toList();
    Map<String, double[]> measured = new LinkedHashMap<>();
    channels.forEach(
        (name, channel) ->
            measured.put(
                name,
                Correlations.of(
                    channel.matrix(),
                    IntStream.range(0, channel.copies().get(0).rows().length)
                        .mapToObj(row -> series(channel, row, levels, configuration))
                        .toList(),
                    configuration.slicing.stored())));
    return measured;
  }

  private static double[] series(
      Channel channel, int row, List<float[][]> levels, Configuration configuration) {
    double[] series = new double[configuration.slicing.stored() * channel.matrix().size()];
    int operator = 0;
    for (float[][] traces : levels) {
      for (Copy copy : channel.copies()) {
        double[] weights = copy.rows()[row];
        for (int image = 0; image < weights.length; image++) {
          if (Math.abs(weights[image]) > 1e-12) {
            configuration.addTo(
                series,
                operator,
                weights[image],
                traces[copy.firstLoop() + image],
                channel.imaginary());
          }
        }
        operator++;
      }
    }
    return series;
  }
}
