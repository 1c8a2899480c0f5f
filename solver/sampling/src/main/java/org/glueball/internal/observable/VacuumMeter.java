package org.glueball.internal.observable;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.glueball.internal.field.Action;
import org.glueball.internal.field.AdjointCharacter;
import org.glueball.internal.field.GaugeField;
import org.glueball.internal.field.Lanes;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.TimeCoupling;
import org.glueball.internal.hamiltonian.Hamiltonian;

/** Measures the energy and the plain loops. It is scratch space for one thread. */
final class VacuumMeter {
  private final Action action;
  private final Observables observables;
  private final SmearedSlices slices;
  private final LinkAlgebra algebra;
  private final AdjointCharacter adjoint;
  private final float[][] later;
  private final float[][] loop;
  private final float[] traces;
  private final Map<List<Integer>, List<int[]>> copies = new HashMap<>();

  VacuumMeter(Action action, Observables observables, SmearedSlices slices) {
    this.action = action;
    this.observables = observables;
    this.slices = slices;
    algebra = action.group().algebra(action.slices());
    adjoint = new AdjointCharacter(action.group(), slices.algebra);
    later = algebra.zero();
    loop = slices.algebra.zero();
    traces = new float[action.slices()];
  }

  /** The slices must be loaded, and not yet smeared. */
  void measure(GaugeField field, double[] sums) {
    Map<List<Integer>, Double> known = new HashMap<>();
    ToDoubleFunction<Hamiltonian.WeightedLoop> mean =
        term ->
            action.isLinear(term)
                ? known.computeIfAbsent(key(term), unused -> character(term))
                : character(term);
    double magnetic =
        action.hamiltonian().potential().stream()
            .mapToDouble(term -> 2 * term.weight() * mean.applyAsDouble(term))
            .sum();
    sums[Observables.ENERGY] +=
        (electricEnergy(field) - action.x() * magnetic) / observables.loops().get(0).size();
    for (int family = 0; family < observables.loops().size(); family++) {
      sums[observables.loop(family)] +=
          observables.loops().get(family).stream().mapToDouble(mean).average().orElseThrow()
              / action.group().colours();
    }
  }

  /**
   * Per cell: minus the derivative by tau of the logarithm of the time-like plaquettes' normalised
   * weight.
   */
  private double electricEnergy(GaugeField field) {
    Lanes beforeSeam = new Lanes(0, action.slices() - 1);
    double sum = 0;
    for (int link = 0; link < field.space.length; link++) {
      field.next(later, field.space[link]);
      Arrays.fill(traces, 0);
      algebra.addTrace(beforeSeam, traces, null, later, false, field.space[link], true);
      TimeCoupling coupling = action.coupling(link);
      sum -= coupling.slope() * (beforeSeam.total(traces) / beforeSeam.to() - coupling.mean());
    }
    return sum / action.torus().cells();
  }

  /** The mean of the real part of a loop's character. */
  private double character(Hamiltonian.WeightedLoop term) {
    double sum = 0;
    for (int[] path :
        copies.computeIfAbsent(key(term), unused -> action.torus().copies(term.steps()))) {
      Arrays.fill(traces, 0);
      if (action.isLinear(term)) {
        slices.products.addTrace(slices.lanes, traces, null, slices.links, path);
      } else {
        slices.products.add(slices.lanes, loop, 0, 1, slices.links, path);
        adjoint.add(slices.lanes, traces, 1, loop);
      }
      sum += slices.lanes.total(traces);
    }
    return sum / slices.lanes.to() / action.torus().cells();
  }

  private static List<Integer> key(Hamiltonian.WeightedLoop term) {
    return Arrays.stream(term.steps()).boxed().toList();
  }
}
