package org.glueball.internal.hamiltonian;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.CellSymmetry;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.internal.group.Irrep;

/**
 * Decides whether another state may have the electric energy of a plaquette. A plaquette's level
 * that mixes with one has no plain series, and a truncation must be deep enough to see the mixing.
 */
public final class Resonances {
  private static final double SAME = 1e-9;

  private final Hamiltonian hamiltonian;
  private final UnitCell cell;
  private final double lightest;

  /** Looks at a Hamiltonian. */
  public Resonances(Hamiltonian hamiltonian) {
    this.hamiltonian = hamiltonian;
    cell = hamiltonian.lattice().unitCell();
    lightest = energies().min().orElseThrow();
  }

  /** Tells whether all plaquettes have one electric energy. */
  public boolean plaquettesAreAlike() {
    return energies().allMatch(energy -> energy < lightest + SAME);
  }

  /** Tells whether every other state is heavier than the lightest plaquettes, up to an order. */
  public boolean lightestIsAlone(int order) {
    Irrep defining = hamiltonian.irreps().defining();
    // Casimirs grow with the strands once those can no longer be antisymmetrised.
    return hamiltonian.irreps().upTo(Math.min(order, Math.min(defining.dimension(), 6))).stream()
            .allMatch(
                irrep ->
                    irrep.strands() < 2
                        || ElectricTerm.eigenvalue(irrep)
                            > ElectricTerm.eigenvalue(defining) + SAME)
        && IntStream.range(0, cell.sites().size())
            .noneMatch(
                index ->
                    closesLightly(
                        List.of(new Site(index, Collections.nCopies(cell.dimension(), 0))), 0));
  }

  /** Tells whether a path can be closed to a loop that is no plaquette, and no heavier than one. */
  private boolean closesLightly(List<Site> path, double energy) {
    Site last = path.get(path.size() - 1);
    for (Site next : ShortestStrings.neighbours(cell, last)) {
      double longer =
          energy
              + hamiltonian.electricEnergy(
                  new int[] {hamiltonian.lattice().step(last, next, false)});
      if (longer < lightest + SAME
          && (next.equals(path.get(0))
              ? path.size() > 2 && new CellSymmetry(cell, cell.dimension()).plaquette(path) < 0
              : !path.contains(next)
                  && (path.size() > 12
                      || closesLightly(
                          Stream.concat(path.stream(), Stream.of(next)).toList(), longer)))) {
        return true;
      }
    }
    return false;
  }

  private DoubleStream energies() {
    return hamiltonian.plaquettes().stream()
        .mapToDouble(loop -> hamiltonian.electricEnergy(loop.steps()));
  }
}
