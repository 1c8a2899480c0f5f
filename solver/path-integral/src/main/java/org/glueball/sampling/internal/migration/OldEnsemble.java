package org.glueball.sampling.internal.migration;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glueball.api.UnitCell;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.statistics.Bin;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.PartStore;
import org.glueball.internal.store.Payload;
import org.glueball.internal.store.StorageKey;
import org.glueball.sampling.internal.plan.RunSettings;
import org.glueball.sampling.internal.plan.SimulationPlan;
import org.glueball.sampling.internal.theory.Discretisation;

/**
 * The chains of one time step, as release 1.1.0 named, ran and stored them.
 *
 * @param stride the steps between measured slices
 */
record OldEnsemble(SimulationPlan plan, int size, int stride, double step) {
  /**
   * Returns the key of a run, or of the pilot that chose its size and measured the scalar alone.
   */
  String key(boolean pilot) {
    Hamiltonian hamiltonian = plan.sampled().hamiltonian();
    RunSettings asked = plan.asked();
    List<String> sectors =
        plan.measured().stream()
            .limit(pilot ? 1 : Long.MAX_VALUE)
            .map(sector -> plan.sampled().shapes().sector(sector.name()).signature())
            .toList();
    return StorageKey.of(
        List.of(
            "chains " + (isUnitary() ? 2 : 3),
            hamiltonian.electricFacts(),
            hamiltonian.periodic(),
            hamiltonian.magneticFacts(),
            Double.toHexString(plan.coupling().x()),
            size,
            Double.toHexString(step),
            stride,
            lattice().slices(),
            sectors,
            pilot ? List.of() : asked.loopSides(),
            pilot ? List.of() : asked.distances(),
            asked.seed()));
  }

  Discretisation lattice() {
    return new Discretisation(size, step, stride, stride <= 4 ? 492 : 120 * stride, size);
  }

  private boolean isUnitary() {
    return plan.sampled().group().isUnitary();
  }

  /**
   * Reads each chain as a bin for each round. The field behind those cannot be used, since the
   * updates have changed.
   */
  List<List<Bin>> read(PartStore store, OldLayout layout) {
    List<List<Bin>> chains = new ArrayList<>();
    for (Optional<PartStore.Part> part = store.read("chain-0");
        part.isPresent();
        part = store.read("chain-" + chains.size())) {
      ByteBuffer bytes = part.get().payload().whole();
      Payload rounds = new Payload(List.of(Bytes.take(bytes, bytes.getInt())));
      List<Bin> chain = new ArrayList<>();
      while (rounds.hasRemaining()) {
        chain.add(layout.bin(rounds.getInt(), rounds.getDoubles()));
      }
      chains.add(chain);
    }
    return chains;
  }

  /** Returns the updates of single links that some chains took for their measurements. */
  double linkUpdates(int chains, long measurements) {
    UnitCell cell = plan.sampled().hamiltonian().lattice().unitCell();
    boolean solid = plan.sampled().dimension() == 3;
    int visits = solid ? Math.max(3, size / 2) : Math.max(2, (size + 2) / 5);
    int passes = Math.max(2, stride);
    double thermalisation = (solid ? 60 : 30) * (isUnitary() ? 1 : Math.max(4, passes));
    int perCell =
        cell.links().size() * (isUnitary() ? visits : visits * visits) * passes
            + cell.sites().size();
    return ((double) measurements + chains * thermalisation)
        * perCell
        * Math.pow(size, plan.sampled().dimension())
        * lattice().slices();
  }
}
