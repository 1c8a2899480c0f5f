package org.glueball.analysis;

import java.util.Optional;
import org.glueball.internal.hamiltonian.NormalModes;
import org.glueball.theory.GaugeTheory;

/**
 * The vacuum energy per plaquette at large x, {@code classical x + zeroPoint sqrt(x)}, from the
 * normal modes of the lattice.
 */
public record HarmonicLimit(double classical, double zeroPoint) {
  /**
   * Returns the limit of a theory, unless a loop of negative weight may move the classical vacuum.
   */
  public static Optional<HarmonicLimit> of(GaugeTheory theory) {
    NormalModes modes = new NormalModes(theory.hamiltonian());
    return modes.isStable()
        ? Optional.of(new HarmonicLimit(modes.classicalEnergy(), modes.zeroPointEnergy()))
        : Optional.empty();
  }

  /** Returns the value at a coupling. */
  public double at(double x) {
    return classical * x + zeroPoint * Math.sqrt(x);
  }
}
