package org.glueball.analysis;

import java.util.Arrays;
import java.util.List;
import org.glueball.engine.Momentum;
import org.glueball.engine.Sector;
import org.glueball.internal.symmetry.Compatibility;
import org.glueball.theory.GaugeTheory;

/**
 * A straight line in the Brillouin zone, along which the sectors of its two ends split and join.
 */
final class SectorLine {
  private final GaugeTheory theory;
  private final Compatibility compatibility;

  /** Finds the symmetry that is left between two momenta. */
  public SectorLine(GaugeTheory theory, Momentum from, Momentum to) {
    this.theory = theory;
    compatibility =
        new Compatibility(theory.hamiltonian().group(), from.coordinates(), to.coordinates());
  }

  /**
   * Returns how many bands of each symmetry of the line meet in one level of a sector at either
   * end.
   */
  public List<Integer> bands(Sector sector) {
    return Arrays.stream(
            compatibility.split(sector.representationIn(theory), sector.momentum().coordinates()))
        .boxed()
        .toList();
  }
}
