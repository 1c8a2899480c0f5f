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
  private final List<Side> sides = new ArrayList<>();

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

  /** A path in each cell, with the cell that it leads to. */
  private record Paths(int[][] steps, int[] ends) {}

  /**
   * One axis: its strings of both widths, and for each direction across it those of every height.
   */
  private record Side(List<Paths> widths, List<List<Paths>> across) {}

  private PlainRectangles(Action action, Layout layout, int interval) {
    this.action = action;
    this.layout = layout;
    this.interval = interval;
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
    PlainRectangles loops =
        new PlainRectangles(action, new Layout(width, heights, unit, times), interval);
    axes.axes().forEach(axis -> loops.addSide(smearing, axis.paths().get(0)));
    return Optional.of(loops);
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

  private void addSide(Smearing smearing, int[] path) {
    Rows rows = new Rows(action.torus().lattice(), action.torus().periodic(), path);
    List<List<Paths>> across = new ArrayList<>();
    for (int[] direction : rows.directions()) {
      across.add(
          layout.heights().stream()
              .map(height -> joined(smearing, rows.crossing(direction, height)))
              .toList());
    }
    sides.add(
        new Side(
            List.of(
                joined(smearing, Collections.nCopies(layout.width(), path)),
                joined(smearing, Collections.nCopies(layout.width() + 1, path))),
            across));
  }

  private Paths joined(Smearing smearing, List<int[]> pieces) {
    Torus torus = action.torus();
    int[] ends = IntStream.range(0, torus.cells()).toArray();
    int[][] steps = new int[ends.length][0];
    for (int[] piece : pieces) {
      int[][] copies = smearing.copies(piece, 0);
      int[] shift = Smearing.shift(torus.lattice(), piece);
      Arrays.setAll(
          steps,
          cell ->
              IntStream.concat(Arrays.stream(steps[cell]), Arrays.stream(copies[ends[cell]]))
                  .toArray());
      Arrays.setAll(ends, cell -> torus.moved(ends[cell], shift));
    }
    return new Paths(steps, ends);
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
    int cells = action.torus().cells();
    int heights = layout.heights().size();
    float[][] scratch = configuration.scratch(3 * cells + 2);
    float[][][] strings = {
      Arrays.copyOf(scratch, cells), Arrays.copyOfRange(scratch, cells, 2 * cells)
    };
    float[][] across = Arrays.copyOfRange(scratch, 2 * cells, 3 * cells);
    float[][] halves = Arrays.copyOfRange(scratch, 3 * cells, scratch.length);
    double[] means = new double[2 * layout.position(true, 0)];
    for (Side side : sides) {
      for (int wide = 0; wide < 2; wide++) {
        multiply(configuration, side.widths().get(wide), strings[wide]);
        double[] inTime = inTime(configuration, side.widths().get(wide), strings[wide], halves[0]);
        for (int k = 0; k < inTime.length; k++) {
          means[layout.position(wide == 1, heights + k)] += inTime[k];
        }
      }
      for (List<Paths> direction : side.across()) {
        for (int k = 0; k < heights; k++) {
          multiply(configuration, direction.get(k), across);
          for (int wide = 0; wide < 2; wide++) {
            means[layout.position(wide == 1, k)] +=
                inSpace(
                        configuration,
                        strings[wide],
                        side.widths().get(wide).ends(),
                        across,
                        direction.get(k).ends(),
                        halves)
                    / side.across().size();
          }
        }
      }
    }
    return Map.of(
        layout.name(), Vectors.scale(means, 1.0 / cells / sides.size() / action.group().colours()));
  }

  private static void multiply(Configuration configuration, Paths paths, float[][] products) {
    for (int cell = 0; cell < products.length; cell++) {
      configuration.deadline.check();
      configuration.products.set(products[cell], configuration.links(0), paths.steps()[cell]);
    }
  }

  private static double inSpace(
      Configuration configuration,
      float[][] along,
      int[] alongEnds,
      float[][] across,
      int[] acrossEnds,
      float[][] halves) {
    float[] traces = configuration.traces();
    for (int cell = 0; cell < along.length; cell++) {
      configuration.algebra.multiply(halves[0], along[cell], false, across[alongEnds[cell]], false);
      configuration.algebra.multiply(
          halves[1], across[cell], false, along[acrossEnds[cell]], false);
      configuration.algebra.addTrace(traces, halves[0], halves[1], true);
    }
    return Lanes.meanTrace(traces);
  }

  private double[] inTime(
      Configuration configuration, Paths paths, float[][] strings, float[] later) {
    Transport transport = new Transport(action, configuration.algebra, configuration.field);
    float[][] traces =
        Stream.generate(configuration::traces).limit(layout.times().size()).toArray(float[][]::new);
    for (int cell = 0; cell < strings.length; cell++) {
      configuration.deadline.check();
      int[] steps = paths.steps()[cell];
      System.arraycopy(strings[cell], 0, later, 0, later.length);
      for (int k = 0, time = 0; k < traces.length; k++) {
        for (; time < layout.times().get(k); time++) {
          transport.next(
              later, later, action.start(steps[0]), action.start(steps[steps.length - 1] ^ 1));
        }
        configuration.algebra.addTrace(traces[k], strings[cell], later, true);
      }
    }
    return Arrays.stream(traces).mapToDouble(Lanes::meanTrace).toArray();
  }
}
