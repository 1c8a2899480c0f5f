/**
 * What products with the Hamiltonian of a sector give: its lowest levels, its exponential and its
 * traces.
 */
@NullMarked
package org.glueball.internal.krylov;

import org.jspecify.annotations.NullMarked;
