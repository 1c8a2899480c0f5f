package org.glueball.internal.observable;

import java.util.Arrays;
import java.util.List;
import org.glueball.internal.field.Action;
import org.glueball.internal.field.Lanes;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.Torus;
import org.glueball.internal.lattice.Lattice;

/**
 * Measures time-like Wilson loops whose space-like sides are smeared. In the temporal gauge a loop
 * clear of the seam is just those two sides. It is scratch space for one thread.
 */
final class StringMeter {
  private final Observables observables;
  private final SmearedSlices slices;
  private final LinkAlgebra algebra;

  /** For each distance, every copy of every shortest string. */
  private final List<List<int[]>> strings;

  private final float[][] unit;
  private final float[][] string;
  private final float[][] later;
  private final float[] traces;

  StringMeter(Action action, Observables observables, SmearedSlices slices) {
    this.observables = observables;
    this.slices = slices;
    Torus torus = action.torus();
    algebra = slices.algebra;
    Lattice lattice = torus.lattice();
    strings =
        observables.distances().stream()
            .map(
                distance ->
                    action.hamiltonian().strings(distance).stream()
                        .map(lattice::along)
                        .flatMap(steps -> torus.copies(steps).stream())
                        .toList())
            .toList();
    unit = algebra.identity();
    string = algebra.zero();
    later = algebra.zero();
    traces = new float[slices.lanes.to()];
  }

  void measure(double[] sums) {
    Lanes lanes = slices.lanes;
    List<Integer> times = Observables.WILSON_TIMES;
    Lanes starts = new Lanes(0, lanes.to() - times.get(times.size() - 1));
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
        for (int time = 0; time < times.size(); time++) {
          starts.copy(later, string, times.get(time));
          Arrays.fill(traces, 0);
          algebra.addTrace(starts, traces, null, later, false, string, true);
          sums[observables.wilsonLoops(distance) + time] +=
              starts.total(traces) / starts.to() / strings.get(distance).size();
        }
      }
    }
  }
}
