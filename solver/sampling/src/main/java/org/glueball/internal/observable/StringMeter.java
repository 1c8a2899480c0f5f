package org.glueball.internal.observable;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.field.Action;
import org.glueball.internal.field.GaugeField;
import org.glueball.internal.field.Lanes;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.ShortestStrings;
import org.glueball.internal.lattice.Lattice;

/**
 * Measures time-like Wilson loops whose space-like sides are smeared. It is scratch space for one
 * thread.
 */
final class StringMeter {
  private final Torus torus;
  private final Observables observables;
  private final SmearedSlices slices;
  private final LinkAlgebra algebra;

  /** For each distance, every copy of every shortest string. */
  private final List<List<int[]>> strings;

  /** For each time but the first and each site, the time-like line from each slice. */
  private final float[][][][] lines;

  private final float[][] unit;
  private final float[][] string;
  private final float[][][] scratch;
  private final float[] traces;

  StringMeter(Action action, Observables observables, SmearedSlices slices) {
    this.observables = observables;
    this.slices = slices;
    torus = action.torus();
    algebra = slices.algebra;
    Lattice lattice = torus.lattice();
    strings =
        observables.distances().stream()
            .map(
                distance ->
                    ShortestStrings.of(action.hamiltonian().kinematics().group(), distance).stream()
                        .map(
                            path ->
                                IntStream.range(1, path.size())
                                    .map(k -> lattice.step(path.get(k - 1), path.get(k), false))
                                    .toArray())
                        .flatMap(steps -> torus.copies(steps).stream())
                        .toList())
            .toList();
    lines = new float[Observables.WILSON_TIMES.size() - 1][][][];
    Arrays.setAll(
        lines,
        time -> Stream.generate(algebra::zero).limit(torus.sites()).toArray(float[][][]::new));
    unit = algebra.identity();
    string = algebra.zero();
    scratch = Stream.generate(algebra::zero).limit(3).toArray(float[][][]::new);
    traces = new float[slices.lanes.to()];
  }

  void measure(GaugeField field, double[] sums) {
    drawLines(field);
    Lanes lanes = slices.lanes;
    for (int distance = 0; distance < strings.size(); distance++) {
      for (int[] path : strings.get(distance)) {
        if (path.length == 1) {
          algebra.multiply(
              lanes,
              string,
              0,
              1,
              slices.links[Lattice.link(path[0])],
              Lattice.isBackward(path[0]),
              unit,
              false);
        } else {
          slices.products.add(lanes, string, 0, 1, slices.links, path);
        }
        for (int time = 0; time <= lines.length; time++) {
          slices.later(scratch[0], string, Observables.WILSON_TIMES.get(time));
          algebra.multiply(
              lanes,
              scratch[1],
              0,
              1,
              time == 0 ? unit : lines[time - 1][torus.start(path[0])],
              false,
              scratch[0],
              false);
          algebra.multiply(
              lanes,
              scratch[2],
              0,
              1,
              string,
              false,
              time == 0 ? unit : lines[time - 1][torus.start(path[path.length - 1] ^ 1)],
              false);
          Arrays.fill(traces, 0);
          algebra.addTrace(lanes, traces, null, scratch[1], false, scratch[2], true);
          sums[observables.wilsonLoops(distance) + time] +=
              lanes.total(traces) / traces.length / strings.get(distance).size();
        }
      }
    }
  }

  /** Each line is the one before it, followed by an earlier one. */
  private void drawLines(GaugeField field) {
    Lanes lanes = slices.lanes;
    List<Integer> times = Observables.WILSON_TIMES;
    List<int[]> positions =
        IntStream.range(0, observables.stride())
            .mapToObj(offset -> slices.positions(field, offset))
            .toList();
    for (int site = 0; site < torus.sites(); site++) {
      SmearedSlices.gather(lines[0][site], field.time[site], positions.get(0));
      for (int[] next : positions.subList(1, positions.size())) {
        SmearedSlices.gather(scratch[0], field.time[site], next);
        algebra.multiply(lanes, scratch[1], 0, 1, lines[0][site], false, scratch[0], false);
        lanes.copy(lines[0][site], scratch[1]);
      }
      for (int k = 2; k < times.size(); k++) {
        slices.later(
            scratch[0],
            lines[times.indexOf(times.get(k) - times.get(k - 1)) - 1][site],
            times.get(k - 1));
        algebra.multiply(
            lanes, lines[k - 1][site], 0, 1, lines[k - 2][site], false, scratch[0], false);
      }
    }
  }
}
