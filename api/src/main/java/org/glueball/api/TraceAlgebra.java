package org.glueball.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A gauge group, given by the algebra of traces in its defining representation.
 *
 * <p>The form of the {@link FierzIdentity} admits SU(n) and U(n). Irreps, Casimirs and coupling
 * coefficients are derived by the engine.
 */
@ConsumerType
public interface TraceAlgebra extends GaugeGroup {
  /** Returns n, the dimension of the defining representation. */
  int colours();

  /** Returns the completeness relation of the generators, which also normalises the Casimir. */
  FierzIdentity fierz();

  /** Returns the polynomial identity that every group element obeys. */
  CayleyHamilton cayleyHamilton();

  /** Returns the weights and raising operators. */
  DefiningRepresentation definingRepresentation();

  /**
   * Names an irrep for listings and pictures.
   *
   * @param highestWeight in the coordinates of {@link DefiningRepresentation#weights()}
   * @param dimension the irrep's dimension
   */
  @Override
  default String irrepName(List<Integer> highestWeight, int dimension) {
    return GaugeGroup.super.irrepName(highestWeight, dimension);
  }
}
