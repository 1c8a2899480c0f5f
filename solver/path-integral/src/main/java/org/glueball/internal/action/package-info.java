/** The anisotropic Wilson action of a Hamiltonian, and the gauge fields that it weighs. */
@NullMarked
package org.glueball.internal.action;

import org.jspecify.annotations.NullMarked;
