package org.glueball.api;

import java.util.List;
import java.util.stream.Collectors;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A gauge group, with the irrep of its plaquettes. A plugin implements one of the ways to state it:
 * {@link LieGroup} or {@link TraceAlgebra} for a compact connected group, or {@link FiniteGroup}.
 */
@ConsumerType
public interface GaugeGroup extends Plugin {
  /**
   * Names an irrep for listings and pictures.
   *
   * @param highestWeight its Dynkin labels, then its charge if the group has one
   * @param dimension the irrep's dimension
   */
  default String irrepName(List<Integer> highestWeight, int dimension) {
    return highestWeight.stream().map(String::valueOf).collect(Collectors.joining(",", "(", ")"));
  }
}
