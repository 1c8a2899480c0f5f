package org.glueball.limit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.glueball.engine.Sector;
import org.glueball.method.Value;
import org.glueball.theory.GaugeTheory;

/**
 * Names the spins that the levels of the continuum decide. A spin is named if all its sectors have
 * a level that meets the others, and for each of these levels every other spin is ruled out,
 * because one of its sectors has none there.
 */
final class SpinAssignment {
  /** Higher spins lie above the levels that a lattice resolves. */
  private static final int HIGHEST = 4;

  private final GaugeTheory theory;
  private final List<ContinuumLevel> unnamed;

  private enum Evidence {
    MEETS,
    UNKNOWN,
    RULED_OUT
  }

  SpinAssignment(GaugeTheory theory, List<ContinuumLevel> levels) {
    this.theory = theory;
    unnamed = new ArrayList<>(levels);
    unnamed.sort(Comparator.comparingDouble(level -> level.limit().value()));
  }

  /**
   * From the lightest up, each level that is named takes its partners out of those that are left.
   */
  List<ContinuumSpectrum.Glueball> glueballs() {
    List<ContinuumSpectrum.Glueball> glueballs = new ArrayList<>();
    for (ContinuumLevel level : List.copyOf(unnamed)) {
      if (unnamed.contains(level)) {
        glueballs.addAll(decided(level));
        glueballs.forEach(glueball -> unnamed.removeAll(glueball.levels()));
      }
    }
    return glueballs;
  }

  /** Returns the states of a level's spin, or none if the level or a partner could have another. */
  private List<ContinuumSpectrum.Glueball> decided(ContinuumLevel level) {
    List<List<String>> possible = possible(level);
    if (possible.size() != 1 || evidence(possible.get(0), level) != Evidence.MEETS) {
      return List.of();
    }
    List<ContinuumSpectrum.Glueball> states = new ArrayList<>();
    for (String spin : possible.get(0)) {
      List<ContinuumLevel> partners =
          sectors(spin).stream().map(sector -> partner(sector, level).orElseThrow()).toList();
      if (!partners.stream().map(this::possible).allMatch(possible::equals)) {
        return List.of();
      }
      states.add(new ContinuumSpectrum.Glueball(spin, partners, mean(partners)));
    }
    return states;
  }

  private List<List<String>> possible(ContinuumLevel level) {
    List<List<String>> possible = multiplets(level.sector());
    possible.removeIf(multiplet -> evidence(multiplet, level) == Evidence.RULED_OUT);
    return possible;
  }

  /**
   * Returns the J^PC of each spin that a sector holds. In two dimensions every spin but 0 has both
   * parities.
   */
  private List<List<String>> multiplets(Sector sector) {
    String charge = sector.name().substring(sector.name().length() - 1);
    List<List<String>> multiplets = new ArrayList<>();
    for (int spin = 0; spin <= HIGHEST; spin++) {
      List<String> both = List.of(spin + "+" + charge, spin + "-" + charge);
      if (theory.dimension() == 2 && spin > 0) {
        multiplets.add(both);
      } else {
        both.forEach(one -> multiplets.add(List.of(one)));
      }
    }
    multiplets.removeIf(
        multiplet -> multiplet.stream().noneMatch(spin -> sectors(spin).contains(sector)));
    return multiplets;
  }

  private List<Sector> sectors(String spin) {
    return theory.sectors(spin, theory.atRest());
  }

  private Evidence evidence(List<String> multiplet, ContinuumLevel level) {
    Evidence worst = Evidence.MEETS;
    for (Sector sector : multiplet.stream().flatMap(spin -> sectors(spin).stream()).toList()) {
      if (partner(sector, level).isEmpty()) {
        // Only a level that lies above shows that the sector has none here.
        if (unnamed.stream()
            .anyMatch(
                other ->
                    other.sector().equals(sector)
                        && other.limit().value() > level.limit().value())) {
          return Evidence.RULED_OUT;
        }
        worst = Evidence.UNKNOWN;
      }
    }
    return worst;
  }

  private Optional<ContinuumLevel> partner(Sector sector, ContinuumLevel level) {
    return sector.equals(level.sector())
        ? Optional.of(level)
        : unnamed.stream()
            .filter(other -> other.sector().equals(sector) && other.meets(level))
            .findFirst();
  }

  /** The partners share their scale, so the error of the mean is taken as that of the best. */
  private static Value mean(List<ContinuumLevel> partners) {
    ToDoubleFunction<ContinuumLevel> weight = level -> Math.pow(level.limit().error(), -2);
    double sum =
        partners.stream()
            .mapToDouble(level -> weight.applyAsDouble(level) * level.limit().value())
            .sum();
    return Value.statistical(
        sum / partners.stream().mapToDouble(weight).sum(),
        partners.stream().mapToDouble(level -> level.limit().error()).min().orElseThrow());
  }
}
