/** The anisotropic Wilson action of a Hamiltonian, and gauge fields on its periodic lattice. */
@NullMarked
package org.glueball.internal.field;

import org.jspecify.annotations.NullMarked;
