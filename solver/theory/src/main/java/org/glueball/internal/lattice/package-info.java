/** The lattice and its symmetry group, packed into integers for the hot loops. */
@NullMarked
package org.glueball.internal.lattice;

import org.jspecify.annotations.NullMarked;
