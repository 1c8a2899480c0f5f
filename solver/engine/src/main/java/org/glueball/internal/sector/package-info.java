/** Symmetry sectors: irreps of little groups, and the equations restricted to them. */
@NullMarked
package org.glueball.internal.sector;

import org.jspecify.annotations.NullMarked;
