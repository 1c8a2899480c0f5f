package org.glueball.internal.observable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.action.Action;
import org.glueball.internal.action.Transport;
import org.glueball.internal.field.Torus;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.loop.LoopTraces;
import org.glueball.internal.loop.Smearing;
import org.glueball.internal.loop.WindingAxes;
import org.glueball.internal.numeric.Vectors;

/**
 * The means of unsmeared rectangular Wilson loops of two widths, which extend in space or in time.
 * The speed of light follows from where the two kinds are equal (Klassen, hep-lat/9803010).
 *
 * <p>The array holds the narrow loops and then the wide ones: each by its heights in space, and
 * then by its times.
 */
public final class PlainRectangles implements SampledObservable {
  private final Action action;
  private final Layout layout;
  private final int interval;

  /** For each axis and cell, the string of the wide loops. */
  private final List<int[][]> strings = new ArrayList<>();

  private final LoopTraces inSpace;

  /** For each of those loops: its position in the array, and its weight among those of its axis. */
  private final List<Share> shares = new ArrayList<>();

  /**
   * The sizes of the loops.
   *
   * @param width of the narrow ones in cells; the wide ones have one more
   * @param heights in rows parallel to the axis
   * @param unit the distance between two rows, in links
   * @param times in measured slices
   */
  public record Layout(int width, List<Integer> heights, double unit, List<Integer> times) {
    /** Returns the name of the array. It has the sizes, so that no stored loops pass for others. */
    public String name() {
      return "rectangles "
          + width
          + " "
          + heights
          + " "
          + times
          + (Math.abs(unit - 1) < 1e-6 ? "" : " in rows");
    }

    /** Returns where a loop stands, counting its height or time through both lists. */
    public int position(boolean wide, int extent) {
      return (wide ? heights.size() + times.size() : 0) + extent;
    }
  }

  private record Share(int position, double weight) {}

  private PlainRectangles(
      Action action, WindingAxes axes, Smearing smearing, Layout layout, int interval) {
    this.action = action;
    this.layout = layout;
    this.interval = interval;
    List<int[]> loops = new ArrayList<>();
    for (WindingAxes.Axis axis : axes.axes()) {
      int[] path = axis.paths().get(0);
      Rows rows = new Rows(action.torus().lattice(), action.torus().periodic(), path);
      strings.add(smearing.copies(rows.joined(Collections.nCopies(layout.width() + 1, path)), 0));
      List<int[]> directions = rows.directions();
      for (int[] direction : directions) {
        for (int k = 0; k < layout.heights().size(); k++) {
          for (int wide = 0; wide < 2; wide++) {
            loops.add(rows.rectangle(layout.width() + wide, direction, layout.heights().get(k)));
            shares.add(new Share(layout.position(wide == 1, k), 1.0 / directions.size()));
          }
        }
      }
    }
    inSpace = new LoopTraces(action.torus().lattice(), smearing, loops);
  }

  /**
   * Returns the loops of a lattice that has one scale and room for them. They grow with the
   * glueball, so that their lattice artefacts vanish in the continuum.
   *
   * @param reach in links, about 16 Compton lengths of the scalar
   * @param speed a guess at the speed of light, in links for each measured slice
   */
  public static Optional<PlainRectangles> of(
      Action action, WindingAxes axes, Smearing smearing, double reach, int period, double speed) {
    Torus torus = action.torus();
    Rows rows = new Rows(torus.lattice(), torus.periodic(), axes.axes().get(0).paths().get(0));
    if (!axes.isotropic() || rows.directions().isEmpty()) {
      return Optional.empty();
    }
    double unit = rows.distance(rows.directions().get(0)) / axes.link();
    double links = Math.max(2, reach / 6);
    int width = (int) Math.max(1, Math.round(links / axes.length()));
    // In three dimensions high loops are far noisier, and the guess is too fast on coarse lattices.
    boolean solid = torus.periodic() == 3;
    int lowest = (int) Math.max(1, Math.round((solid ? Math.max(2, 0.75 * links) : links) / unit));
    double slowest = solid ? 0.75 * speed : speed;
    List<Integer> heights =
        IntStream.range(lowest, lowest + 3)
            .filter(height -> height * unit <= 0.6 * torus.size() * axes.length())
            .boxed()
            .toList();
    if (heights.size() < 2 || 2 * (width + 1) > torus.size() + 1) {
      return Optional.empty();
    }
    List<Integer> times =
        times(lowest * unit / speed, heights.get(heights.size() - 1) * unit / slowest, period);
    // The loops of a coarse lattice fall off fastest, and need the most measurements.
    int interval = solid && reach < 12 ? 2 : 4;
    return Optional.of(
        new PlainRectangles(
            action, axes, smearing, new Layout(width, heights, unit, times), interval));
  }

  /**
   * Returns times around those at which a match is expected, each about a quarter above the last.
   */
  private static List<Integer> times(double earliest, double latest, int period) {
    List<Integer> times = new ArrayList<>();
    int time = (int) Math.max(1, Math.min(0.75 * earliest, period / 4.0));
    for (;
        times.size() < 2 || (time <= 1.15 * latest && time <= period / 2);
        time += Math.max(1, time / 4)) {
      times.add(time);
    }
    return times;
  }

  /** Returns the sizes of the loops. */
  public Layout layout() {
    return layout;
  }

  @Override
  public int interval() {
    return interval;
  }

  @Override
  public Map<String, double[]> measure(Configuration configuration) {
    double[] means = new double[2 * layout.position(true, 0)];
    float[][] ofLoops = inSpace.at(0, configuration);
    for (int k = 0; k < ofLoops.length; k++) {
      means[shares.get(k).position()] += shares.get(k).weight() * Lanes.meanTrace(ofLoops[k]);
    }
    float[][][] inTime = inTime(configuration);
    for (int wide = 0; wide < 2; wide++) {
      for (int k = 0; k < layout.times().size(); k++) {
        means[layout.position(wide == 1, layout.heights().size() + k)] =
            Lanes.meanTrace(inTime[wide][k]);
      }
    }
    return Map.of(
        layout.name(),
        Vectors.scale(
            means, 1.0 / action.torus().cells() / strings.size() / action.group().colours()));
  }

  /** Returns the traces by width and time, summed over the cells and axes. */
  private float[][][] inTime(Configuration configuration) {
    Transport transport = new Transport(action, configuration.algebra, configuration.field);
    float[][][] traces = new float[2][][];
    Arrays.setAll(
        traces,
        wide ->
            Stream.generate(configuration::traces)
                .limit(layout.times().size())
                .toArray(float[][]::new));
    float[] string = configuration.scratch(2)[0];
    float[] later = configuration.scratch(2)[1];
    for (int cell = 0; cell < action.torus().cells(); cell++) {
      configuration.deadline.check();
      for (int[][] ofAxis : strings) {
        for (int wide = 0; wide < 2; wide++) {
          int[] steps =
              Arrays.copyOf(
                  ofAxis[cell],
                  ofAxis[cell].length / (layout.width() + 1) * (layout.width() + wide));
          configuration.products.set(string, configuration.links(0), steps);
          int tail = action.start(steps[0]);
          int head = action.start(steps[steps.length - 1] ^ 1);
          for (int k = 0, time = 0; k < traces[wide].length; k++) {
            for (; time < layout.times().get(k); time++) {
              transport.next(later, time == 0 ? string : later, tail, head);
            }
            configuration.algebra.addTrace(traces[wide][k], string, later, true);
          }
        }
      }
    }
    return traces;
  }
}
