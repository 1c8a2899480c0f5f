package org.glueball.launcher.command;

import java.util.OptionalDouble;
import org.glueball.engine.Theory;
import org.glueball.launcher.output.Text;

/** The Hamiltonian and its units, as results state them. */
final class Convention {
  static final String HAMILTONIAN = "H = sum_links E^2 - x sum_plaquettes (tr U + tr U^+)";

  private Convention() {}

  static String of(Theory theory) {
    OptionalDouble relation = theory.lattice().couplingRelation();
    return HAMILTONIAN
        + (relation.isEmpty()
            ? "; energies and gaps in units of H"
            : ", x = "
                + Text.plain(relation.getAsDouble())
                + "/g^4; energies and gaps in units of H, mass a m = (g^2/2) gap");
  }
}
