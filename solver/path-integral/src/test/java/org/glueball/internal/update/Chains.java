package org.glueball.internal.update;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.simple.RandomSource;
import org.glueball.api.LatticeSymmetry;
import org.glueball.internal.action.Action;
import org.glueball.internal.action.GaugeField;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.PathProducts;
import org.glueball.internal.field.Slicing;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.kernel.Kernels;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.numeric.Deadline;
import org.glueball.sampling.Systems;

/** A small chain for tests, on kernels of choice. */
final class Chains {
  final Action action;
  final LinkAlgebra algebra;
  final GaugeField field;
  final Sweep sweep;

  Chains(
      String group,
      LatticeSymmetry lattice,
      int slices,
      BiFunction<Integer, Kernels.Storage, Kernels> kernels) {
    this(action(group, lattice, slices), kernels, 1);
  }

  Chains(Action action, BiFunction<Integer, Kernels.Storage, Kernels> kernels, long seed) {
    this.action = action;
    algebra =
        new LinkAlgebra(
            action.group(), kernels.apply(action.group().colours(), action.group().storage()));
    field = new GaugeField(action, algebra);
    sweep =
        new Sweep(action, algebra, field, RandomSource.L64_X128_MIX.create(seed), Deadline.NONE);
  }

  private static Action action(String group, LatticeSymmetry lattice, int slices) {
    Hamiltonian hamiltonian = Hamiltonian.of(Systems.group(group), lattice, Map.of());
    return new Action(
        hamiltonian, new MatrixGroup(hamiltonian.irreps()), 2, Slicing.of(slices, 1), 0.7, 0.2);
  }

  Chains cycles(int count) {
    IntStream.range(0, count).forEach(number -> sweep.cycle(number, 2, 2));
    return this;
  }

  /** Re tr U of the first plaquette, summed over the cells and averaged over time. */
  double plaquetteTraces() {
    int blocks = action.slicing().blocks();
    float[] traces = Lanes.array(blocks, Lanes.TRACE);
    for (int[] loop : action.torus().copies(action.hamiltonian().plaquettes().get(0).steps())) {
      new PathProducts(algebra, blocks).addTrace(traces, field.links, loop);
    }
    return Lanes.meanTrace(traces);
  }
}
