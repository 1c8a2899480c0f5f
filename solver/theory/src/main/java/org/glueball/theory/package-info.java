/**
 * A gauge group on a lattice, with what follows from the two alone. Every method starts from a
 * {@link org.glueball.theory.GaugeTheory}.
 */
@NullMarked
package org.glueball.theory;

import org.jspecify.annotations.NullMarked;
