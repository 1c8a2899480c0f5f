package org.glueball.theory;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.api.Refusal;
import org.glueball.engine.Momentum;
import org.glueball.engine.Sector;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.symmetry.LittleGroup;

/** Resolves the names of a theory's sectors, among them the continuum's J^PC. */
final class SectorNames {

  private static final int HIGHEST_LOWEST_SPIN = 12;

  private final Hamiltonian hamiltonian;
  private final String lattice;
  private final Memo<Momentum, LittleGroup> littleGroups = new Memo<>();

  SectorNames(Hamiltonian hamiltonian, String lattice) {
    this.hamiltonian = hamiltonian;
    this.lattice = lattice;
  }

  List<Sector> all(Momentum momentum) {
    return littleGroup(momentum).sectors().entrySet().stream()
        .map(
            sector -> new Sector(hamiltonian.group(), sector.getKey(), momentum, sector.getValue()))
        .toList();
  }

  List<Sector> named(String name, Momentum momentum) {
    List<String> names = littleGroup(momentum).named(name);
    return all(momentum).stream().filter(sector -> names.contains(sector.name())).toList();
  }

  Optional<String> lowestSpin(Sector sector) {
    String charge = sector.name().substring(sector.name().length() - 1);
    return IntStream.rangeClosed(0, HIGHEST_LOWEST_SPIN)
        .boxed()
        .flatMap(spin -> Stream.of(spin + "+" + charge, spin + "-" + charge))
        .filter(name -> littleGroup(sector.momentum()).named(name).contains(sector.name()))
        .findFirst();
  }

  private LittleGroup littleGroup(Momentum momentum) {
    if (momentum.fractions().size() != hamiltonian.periodic()) {
      throw new Refusal(
          "a momentum on the "
              + lattice
              + " lattice has "
              + hamiltonian.periodic()
              + (hamiltonian.periodic() == 1 ? " coordinate" : " coordinates")
              + ", not "
              + momentum.fractions().size());
    }
    return littleGroups.get(momentum, () -> hamiltonian.littleGroup(momentum.coordinates()));
  }
}
