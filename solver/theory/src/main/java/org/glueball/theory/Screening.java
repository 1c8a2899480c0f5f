package org.glueball.theory;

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
 * acts on a lighter irrep as it does on that one. The coupled cluster method and the path integral
 * follow the unbroken string, which is then not the lowest state at all distances.
 *
 * @param complete whether no string is left at all
 * @param distance in cells, beyond which one plaquette on each charge and the lighter string cost
 *     less at x = 0; empty if no such plaquette was found
 * @param stringPerScalar at x = 0, the energy of a string one cell long over the scalar gap
 */
public record Screening(boolean complete, OptionalDouble distance, double stringPerScalar) {
  /**
   * The cloud that screens a charge may be lighter than a scalar glueball by this share, times the
   * plaquette.
   */
  private static final double LIGHTER = 1.0 / 3;

  private static final int MOST_STRANDS = 3;
  private static final int LARGEST_LOOP_IRREP = 1000;

  /** Returns how the charges of a theory are screened, if they are. */
  public static Optional<Screening> of(GaugeTheory theory) {
    Hamiltonian hamiltonian = theory.hamiltonian();
    Irreps irreps = hamiltonian.irreps();
    if (isMinuscule(irreps.generators())) {
      return Optional.empty();
    }
    Irrep charge = irreps.defining();
    double string =
        hamiltonian.electricEnergy(hamiltonian.lattice().along(hamiltonian.strings(1).get(0)));
    double lengthRatio = 2 * lightestPlaquetteAtCharge(hamiltonian) / string;
    List<Irrep> candidates = irreps.upTo(MOST_STRANDS);
    List<Double> distances = new ArrayList<>();
    for (Irrep lighter : candidates) {
      double saving = ElectricTerm.eigenvalue(charge) - ElectricTerm.eigenvalue(lighter);
      for (Irrep loop : candidates) {
        if (saving > 1e-9
            && loop.dimension() <= LARGEST_LOOP_IRREP
            && turnsInto(loop, charge, lighter)) {
          distances.add(lengthRatio * ElectricTerm.eigenvalue(loop) / saving);
        }
      }
    }
    boolean complete =
        irreps.generators().weights().stream()
            .anyMatch(weight -> Collections.frequency(weight, 0) == weight.size());
    double scalar =
        hamiltonian.plaquettes().stream()
            .mapToDouble(loop -> hamiltonian.electricEnergy(loop.steps()))
            .min()
            .orElseThrow();
    return Optional.of(
        new Screening(
            complete, distances.stream().mapToDouble(distance -> distance).min(), string / scalar));
  }

  /**
   * Tells whether the screened state is the lower one at a distance in cells, as far as x = 0
   * shows.
   */
  public boolean winsAt(int cells) {
    return cells > distance.orElse(Double.POSITIVE_INFINITY) + 1e-9;
  }

  /**
   * Tells whether the screened state may be the lower one at a coupling. The cloud around a charge
   * gets lighter with x much as the scalar glueball does, and can do so faster than the string.
   *
   * @param energy of the unbroken string at that distance
   */
  public boolean mayWinAt(int cells, double energy, double scalarGap, double plaquette) {
    double cloud = scalarGap * (1 - LIGHTER * Math.abs(plaquette));
    return winsAt(cells)
        || energy / cloud / stringPerScalar > distance.orElse(Double.POSITIVE_INFINITY) + 1e-9;
  }

  /** Returns what a user must know, in words. */
  @Override
  public String toString() {
    return "gluons can screen these charges"
        + (complete ? "" : " in part")
        + ". Where a screened state may lie lower there is no V(R), and only the energy of the"
        + " unbroken string is given. "
        + (distance.isPresent()
            ? "At x = 0 that is beyond R = "
                + String.format(Locale.ROOT, "%.3g", distance.getAsDouble())
                    .replaceFirst("\\.0+$", "")
            : "That is at long distances");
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
