package org.glueball.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.glueball.internal.group.Generators;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.hamiltonian.ElectricTerm;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.lattice.Cells;

/**
 * How gluons screen static charges in the plaquette's irrep. They can if the centre of the group
 * acts on a lighter irrep as it does on that one. Every method here follows the unbroken string,
 * which is then not the lowest state at all distances.
 *
 * @param complete whether no string is left at all
 * @param distance in cells, beyond which one plaquette on each charge and the lighter string cost
 *     less at x = 0; empty if no such plaquette was found
 */
public record Screening(boolean complete, OptionalDouble distance) {
  private static final int MOST_STRANDS = 3;
  private static final int LARGEST_LOOP_IRREP = 1000;

  /** Returns how the charges of a theory are screened, if they are. */
  public static Optional<Screening> of(Theory theory) {
    Hamiltonian hamiltonian = theory.hamiltonian();
    Irreps irreps = hamiltonian.irreps();
    if (isMinuscule(irreps.generators())) {
      return Optional.empty();
    }
    Irrep charge = irreps.defining();
    double lengthRatio =
        2
            * lightestPlaquetteAtCharge(hamiltonian)
            / hamiltonian.electricEnergy(
                hamiltonian.lattice().along(hamiltonian.strings(1).get(0)));
    List<Irrep> candidates = irreps.upTo(MOST_STRANDS);
    List<Double> distances = new ArrayList<>();
    for (Irrep string : candidates) {
      double saving = ElectricTerm.eigenvalue(charge) - ElectricTerm.eigenvalue(string);
      for (Irrep loop : candidates) {
        if (saving > 1e-9
            && loop.dimension() <= LARGEST_LOOP_IRREP
            && turnsInto(loop, charge, string)) {
          distances.add(lengthRatio * ElectricTerm.eigenvalue(loop) / saving);
        }
      }
    }
    boolean complete =
        irreps.generators().weights().stream()
            .anyMatch(weight -> Collections.frequency(weight, 0) == weight.size());
    return Optional.of(
        new Screening(complete, distances.stream().mapToDouble(distance -> distance).min()));
  }

  /**
   * Tells whether the screened state is the lower one at a distance in cells, as far as x = 0
   * shows.
   */
  public boolean winsAt(int cells) {
    return cells > distance.orElse(Double.POSITIVE_INFINITY) + 1e-9;
  }

  /** Returns what a user must know, in words. */
  @Override
  public String toString() {
    return "gluons can screen these charges"
        + (complete ? "" : " in part")
        + ", so the energies are those of the unbroken string. "
        + (distance.isPresent()
            ? String.format(
                        Locale.ROOT,
                        "Beyond R = %.3g a screened state lies lower",
                        distance.getAsDouble())
                    .replaceFirst("\\.0+ ", " ")
                + "; that distance is the one of x = 0"
            : "At long distances a screened state lies lower");
  }

  /** An irrep whose weights are all alike is the lightest on which the centre acts in its way. */
  private static boolean isMinuscule(Generators algebra) {
    for (List<Integer> weight : algebra.weights()) {
      if (weight.stream().limit(algebra.roots().size()).anyMatch(label -> Math.abs(label) > 1)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the two ends of a loop can couple a charge to a string. */
  private static boolean turnsInto(Irrep loop, Irrep charge, Irrep string) {
    Irrep.Fusion ends = loop.times(loop.conjugate());
    return Arrays.stream(charge.times(string.conjugate()).irreps())
        .anyMatch(needed -> ends.copiesOf(needed) > 0);
  }

  private static double lightestPlaquetteAtCharge(Hamiltonian hamiltonian) {
    double lightest = Double.POSITIVE_INFINITY;
    for (Hamiltonian.WeightedLoop plaquette : hamiltonian.plaquettes()) {
      for (int step : plaquette.steps()) {
        if (Cells.index(hamiltonian.lattice().start(step)) == hamiltonian.chargeSite()) {
          lightest = Math.min(lightest, hamiltonian.electricEnergy(plaquette.steps()));
        }
      }
    }
    return lightest;
  }
}
