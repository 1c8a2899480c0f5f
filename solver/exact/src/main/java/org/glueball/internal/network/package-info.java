/**
 * Spin networks on a finite lattice: their orbits under its symmetry, and the Hamiltonian between
 * them.
 */
@NullMarked
package org.glueball.internal.network;

import org.jspecify.annotations.NullMarked;
