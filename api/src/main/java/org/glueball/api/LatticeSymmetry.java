package org.glueball.api;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A lattice in two or three space dimensions, with its symmetry.
 *
 * <p>The point group must fix the origin, which need not be a site. All links have the same
 * electric energy, and all plaquettes the same weight in the potential.
 */
@ConsumerType
public interface LatticeSymmetry extends Plugin {
  /** Returns the sites, links and plaquettes of one cell. */
  UnitCell unitCell();

  /** Returns the rotations and reflections about the origin, and the names of their irreps. */
  PointGroup pointGroup();

  /** Returns named points of the Brillouin zone, in fractions of the reciprocal basis. */
  default Map<String, List<Double>> namedMomenta() {
    return Map.of();
  }

  /**
   * Returns c in {@code x = c / g^4}, where the physical Hamiltonian is {@code (g^2/2a) H}. Without
   * it, x is the only coupling and no masses are reported.
   */
  default OptionalDouble couplingRelation() {
    return OptionalDouble.empty();
  }
}
