/** The group theory of one site of a finite lattice: its overlaps, and the states of its quarks. */
@NullMarked
package org.glueball.internal.site;

import org.jspecify.annotations.NullMarked;
