package org.glueball.theory;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.glueball.api.WeightClass;

/** The Hamiltonian and its units, as results state them. */
public final class Convention {
  /** The Hamiltonian with every weight at 1, and only plaquettes in V. */
  public static final String HAMILTONIAN = "H = sum_links E^2 - x sum_plaquettes (tr U + tr U^+)";

  private Convention() {}

  /** Returns the Hamiltonian that is solved, with its weights and units, on one line. */
  public static String of(GaugeTheory theory) {
    OptionalDouble relation = theory.lattice().couplingRelation();
    return hamiltonian(theory)
        + (relation.isEmpty()
            ? "; energies and gaps in units of H"
            : ", x = "
                + Numerals.plain(relation.getAsDouble())
                + "/g^4; energies and gaps in units of H, mass a m = (g^2/2) gap");
  }

  /** Returns the same for a multiple of that Hamiltonian, whose units the results are in. */
  public static String of(GaugeTheory theory, double multiple) {
    return hamiltonian(theory)
        + "; energies and times are those of A H, with A = "
        + Numerals.plain(multiple)
        + " and x = B/A";
  }

  /** Tells whether a theory has just {@link #HAMILTONIAN}. */
  public static boolean isPlain(GaugeTheory theory) {
    return hamiltonian(theory).equals(HAMILTONIAN);
  }

  private static String hamiltonian(GaugeTheory theory) {
    Map<String, Double> weights = theory.weights();
    List<WeightClass> weighted =
        theory.lattice().weightClasses().stream()
            .filter(members -> requireNonNull(weights.get(members.name())) != 1)
            .toList();
    String onLinks = weighted.stream().anyMatch(members -> !members.links().isEmpty()) ? "w " : "";
    String onPlaquettes =
        weighted.stream().anyMatch(members -> !members.plaquettes().isEmpty()) ? "w " : "";
    return "H = sum_links "
        + onLinks
        + "E^2"
        + (theory.hasPlaquettes()
            ? term(weights, "plaquette", "sum_plaquettes " + onPlaquettes + "(tr U + tr U^+)")
            : "")
        + term(weights, "rectangle", "sum_1x2 (tr W + tr W^+)")
        + term(weights, "adjoint", "sum_plaquettes 2 tr_adjoint U")
        + (weighted.isEmpty()
            ? ""
            : weighted.stream()
                .map(
                    members ->
                        Numerals.plain(requireNonNull(weights.get(members.name())))
                            + " on "
                            + members.name())
                .collect(Collectors.joining(", ", ", with w the product of ", " and 1 elsewhere")));
  }

  private static String term(Map<String, Double> weights, String name, String sum) {
    double weight = requireNonNull(weights.get(name));
    return weight == 0
        ? ""
        : (weight > 0 ? " - " : " + ")
            + (Math.abs(weight) == 1 ? "" : Numerals.plain(Math.abs(weight)) + " ")
            + "x "
            + sum;
  }
}
