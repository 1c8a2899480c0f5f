package org.glueball.internal.legacy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.glueball.api.UnitCell;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.PartStore;
import org.glueball.internal.store.Payload;
import org.glueball.internal.store.StorageKey;

/**
 * The stored chains of one time step. A file holds, for each round, a count and an array of sums;
 * its field is not read.
 */
final class LegacyChains {
  static final int FIRST_VERDICT = 6;

  private final PartStore store;
  private final int firstChains;
  private final int thermalisation;
  private final int updates;
  private final List<List<Block>> chains = new ArrayList<>();
  private final List<Integer> firstRounds = new ArrayList<>();

  LegacyChains(
      LegacyRequest request,
      int size,
      int stride,
      double step,
      Function<String, PartStore> stores) {
    Hamiltonian hamiltonian = request.hamiltonian();
    MatrixGroup group = new MatrixGroup(hamiltonian.irreps());
    store =
        stores.apply(
            StorageKey.of(
                List.of(
                    "chains " + (group.isUnitary() ? 2 : 3),
                    hamiltonian.electricFacts(),
                    hamiltonian.periodic(),
                    hamiltonian.magneticFacts(),
                    Double.toHexString(request.x()),
                    size,
                    Double.toHexString(step),
                    stride,
                    slices(stride),
                    request.sectors().stream()
                        .map(name -> request.shapes().sector(name).signature())
                        .toList(),
                    request.loops(),
                    request.distances(),
                    request.seed())));
    UnitCell cell = hamiltonian.lattice().unitCell();
    firstChains =
        Math.pow(size, hamiltonian.periodic())
                    * (cell.links().size() + cell.sites().size())
                    * group.components()
                < 2000
            ? 4
            : 2;
    boolean solid = hamiltonian.periodic() == 3;
    int visits = solid ? Math.max(3, size / 2) : Math.max(2, (size + 2) / 5);
    int passes = Math.max(2, stride);
    thermalisation = (solid ? 60 : 30) * (group.isUnitary() ? 1 : Math.max(4, passes));
    updates =
        cell.links().size() * (group.isUnitary() ? visits : visits * visits) * passes
            + cell.sites().size();
  }

  static int slices(int stride) {
    return stride <= 4 ? 492 : 120 * stride;
  }

  int firstChains() {
    return firstChains;
  }

  /**
   * The blocks of each chain up to a round, without its first tenth; nothing if one ends before.
   */
  Optional<List<List<Block>>> through(int round) {
    while (chains.size() < firstChains << Math.min(3, Math.max(0, round - 22) / 6)) {
      chains.add(read(chains.size()));
      firstRounds.add(round);
    }
    List<List<Block>> runs = new ArrayList<>();
    for (int k = 0; k < chains.size(); k++) {
      int length = round + 1 - firstRounds.get(k);
      if (chains.get(k).size() < length) {
        return Optional.empty();
      }
      List<Block> run = chains.get(k).subList(0, length);
      long spare = run.stream().mapToLong(Block::count).sum() / 10;
      int first = 0;
      while (run.get(first).count() <= spare) {
        spare -= run.get(first++).count();
      }
      runs.add(run.subList(first, length));
    }
    return Optional.of(runs);
  }

  /** Updates in one cell and slice, given the measurements of all chains. */
  double updates(double measurements) {
    return (measurements + chains.size() * thermalisation) * updates;
  }

  private List<Block> read(int chain) {
    List<Block> blocks = new ArrayList<>();
    store
        .read("chain-" + chain)
        .map(part -> part.payload().whole())
        .ifPresent(
            bytes -> {
              Payload header = new Payload(List.of(Bytes.take(bytes, bytes.getInt())));
              while (header.hasRemaining()) {
                blocks.add(new Block(header.getInt(), header.getDoubles()));
              }
            });
    return blocks;
  }
}
