package org.glueball.engine;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.symmetry.LittleGroup;

/** Resolves the names of a theory's sectors, among them the continuum's J^PC. */
final class SectorNames {
  private static final java.util.regex.Pattern SPIN =
      java.util.regex.Pattern.compile("(\\d{1,2})([+-])([+-])");
  private static final int HIGHEST_LOWEST_SPIN = 12;

  private final Theory theory;
  private final Memo<Momentum, LittleGroup> littleGroups = new Memo<>();

  SectorNames(Theory theory) {
    this.theory = theory;
  }

  List<Sector> all(Momentum momentum) {
    return littleGroup(momentum).sectors().entrySet().stream()
        .map(sector -> new Sector(theory, sector.getKey(), momentum, sector.getValue()))
        .toList();
  }

  /** Where C is trivial, its sign may be left out. */
  List<Sector> named(String name, Momentum momentum) {
    List<Sector> all = all(momentum);
    List<Sector> found = all.stream().filter(sector -> matches(sector, name)).toList();
    return found.isEmpty() && !theory.kinematics().group().hasConjugation()
        ? all.stream().filter(sector -> matches(sector, name + "+")).toList()
        : found;
  }

  Optional<String> lowestSpin(Sector sector) {
    String charge = sector.name().substring(sector.name().length() - 1);
    return IntStream.rangeClosed(0, HIGHEST_LOWEST_SPIN)
        .boxed()
        .flatMap(spin -> Stream.of(spin + "+" + charge, spin + "-" + charge))
        .filter(name -> matches(sector, name))
        .findFirst();
  }

  private boolean matches(Sector sector, String name) {
    Matcher spin = SPIN.matcher(name);
    return !spin.matches()
        ? sector.name().equalsIgnoreCase(name)
        : sector.name().endsWith(spin.group(3))
            && littleGroup(sector.momentum())
                .holdsSpin(
                    sector.representationIn(theory).irrep(),
                    Integer.parseInt(spin.group(1)),
                    spin.group(2).equals("+") ? 1 : -1);
  }

  private LittleGroup littleGroup(Momentum momentum) {
    if (momentum.fractions().size() != theory.dimension()) {
      throw new IllegalArgumentException(
          "a momentum on the "
              + theory.lattice().name()
              + " lattice has "
              + theory.dimension()
              + (theory.dimension() == 1 ? " coordinate" : " coordinates")
              + ", not "
              + momentum.fractions().size());
    }
    return littleGroups.get(
        momentum, () -> theory.hamiltonian().littleGroup(momentum.coordinates()));
  }
}
