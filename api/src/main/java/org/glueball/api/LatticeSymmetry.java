package org.glueball.api;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A lattice with its symmetry, drawn in two or three space dimensions.
 *
 * <p>A point operation may need a fraction of a translation to map the lattice to itself, as a
 * glide or a screw does. The engine then moves the origin, and uses the largest subgroup that fixes
 * it.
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

  /**
   * Returns along how many basis vectors, from the first, the lattice repeats. A ladder has 1; its
   * other basis vectors are perpendicular to the first, and only serve to place the sites.
   */
  default int periodicDirections() {
    return unitCell().dimension();
  }

  /**
   * Returns the classes of links and of plaquettes that users may weight. All else has weight 1.
   */
  default List<WeightClass> weightClasses() {
    return List.of();
  }

  /**
   * Returns a name for each site of the cell, or none. Without names the sites go by their numbers.
   */
  default List<String> siteNames() {
    return List.of();
  }
}
