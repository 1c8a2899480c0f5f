package org.glueball.method;

import java.util.List;
import java.util.Optional;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.LevelChoice;
import org.glueball.api.Refusal;
import org.glueball.engine.WilsonLoop;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.Screening;

/**
 * What is wanted of a method, beside the vacuum's energy and plaquette.
 *
 * @param distances of static charges, in cells along the first basis vector
 */
public record Question(
    GaugeTheory theory,
    List<Coupling> couplings,
    LevelChoice levels,
    List<WilsonLoop> loops,
    List<Integer> distances) {
  /** Copies the lists, and sorts the distances. */
  public Question {
    couplings = List.copyOf(couplings);
    loops = List.copyOf(loops);
    distances = distances.stream().distinct().sorted().toList();
  }

  /** Asks for the lowest level of some sectors at rest, or of all, at one x. */
  public static Question of(GaugeTheory theory, double x, String... sectors) {
    return new Question(
        theory,
        List.of(Coupling.ofX(theory, x)),
        LevelChoice.atRest(theory, sectors),
        List.of(),
        List.of());
  }

  /** Returns the same question at other couplings. */
  public Question at(List<Coupling> others) {
    return new Question(theory, others, levels, loops, distances);
  }

  /** Returns how gluons screen the static charges, if there are any and they can. */
  public Optional<Screening> screening() {
    return distances.isEmpty() ? Optional.empty() : Screening.of(theory);
  }

  /** Refuses quarks, and a lattice on which nothing else moves. */
  public void requirePureGauge() {
    theory.requirePlaquettes();
    if (couplings.stream().anyMatch(coupling -> coupling.quarks() != null)) {
      throw new Refusal("this method has no quarks; exact diagonalisation has");
    }
  }
}
