/** The operators of a finite lattice as matrices and as Pauli strings. */
@NullMarked
package org.glueball.internal.export;

import org.jspecify.annotations.NullMarked;
