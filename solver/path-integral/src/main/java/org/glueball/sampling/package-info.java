/**
 * The path integral of the same Hamiltonian, which answers where the truncations do not. Start with
 * {@link org.glueball.sampling.SimulationRequest}.
 */
@NullMarked
package org.glueball.sampling;

import org.jspecify.annotations.NullMarked;
