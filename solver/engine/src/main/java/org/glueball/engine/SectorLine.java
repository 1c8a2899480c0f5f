package org.glueball.engine;

import java.util.Arrays;
import java.util.List;
import org.glueball.internal.symmetry.Compatibility;

/**
 * A straight line in the Brillouin zone, along which the sectors of its two ends split and join.
 */
public final class SectorLine {
  private final Theory theory;
  private final Compatibility compatibility;

  /** Finds the symmetry that is left between two momenta. */
  public SectorLine(Theory theory, Momentum from, Momentum to) {
    this.theory = theory;
    compatibility =
        new Compatibility(theory.kinematics().group(), from.coordinates(), to.coordinates());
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
