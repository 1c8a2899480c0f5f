/**
 * Exact diagonalisation of the Kogut-Susskind Hamiltonian on a small lattice, with a cutoff on the
 * electric field. Start at {@link org.glueball.finite.FiniteSystem}.
 */
@NullMarked
package org.glueball.finite;

import org.jspecify.annotations.NullMarked;
